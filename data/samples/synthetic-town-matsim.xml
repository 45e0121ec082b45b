<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE network SYSTEM "http://www.matsim.org/files/dtd/network_v2.dtd">
<network>
  <nodes>
    <node id="101" x="17.0" y="34.0"/>
    <node id="102" x="441.0" y="62.0"/>
    <node id="103" x="834.0" y="59.0"/>
    <node id="104" x="1134.0" y="-5.0"/>
    <node id="105" x="1662.0" y="21.0"/>
    <node id="106" x="2056.0" y="-54.0"/>
    <node id="107" x="2396.0" y="-35.0"/>
    <node id="108" x="2806.0" y="10.0"/>
    <node id="109" x="3132.0" y="-40.0"/>
    <node id="110" x="-6.0" y="458.0"/>
    <node id="111" x="462.0" y="352.0"/>
    <node id="112" x="867.0" y="349.0"/>
    <node id="113" x="1241.0" y="348.0"/>
    <node id="114" x="1555.0" y="452.0"/>
    <node id="115" x="1984.0" y="360.0"/>
    <node id="116" x="2493.0" y="452.0"/>
    <node id="117" x="2796.0" y="465.0"/>
    <node id="118" x="3230.0" y="425.0"/>
    <node id="119" x="9.0" y="862.0"/>
    <node id="120" x="477.0" y="865.0"/>
    <node id="121" x="905.0" y="772.0"/>
    <node id="122" x="1231.0" y="753.0"/>
    <node id="123" x="1600.0" y="739.0"/>
    <node id="124" x="2022.0" y="814.0"/>
    <node id="125" x="2380.0" y="825.0"/>
    <node id="126" x="2827.0" y="773.0"/>
    <node id="127" x="3295.0" y="797.0"/>
    <node id="128" x="49.0" y="1197.0"/>
    <node id="129" x="504.0" y="1138.0"/>
    <node id="130" x="942.0" y="1133.0"/>
    <node id="131" x="1310.0" y="1248.0"/>
    <node id="132" x="1608.0" y="1240.0"/>
    <node id="133" x="2056.0" y="1211.0"/>
    <node id="134" x="2406.0" y="1137.0"/>
    <node id="135" x="2830.0" y="1264.0"/>
    <node id="136" x="3233.0" y="1236.0"/>
    <node id="137" x="160.0" y="1662.0"/>
    <node id="138" x="478.0" y="1580.0"/>
    <node id="139" x="903.0" y="1639.0"/>
    <node id="140" x="1245.0" y="1635.0"/>
    <node id="141" x="1742.0" y="1650.0"/>
    <node id="142" x="2035.0" y="1662.0"/>
    <node id="143" x="2443.0" y="1578.0"/>
    <node id="144" x="2916.0" y="1659.0"/>
    <node id="145" x="3278.0" y="1659.0"/>
    <node id="146" x="131.0" y="1974.0"/>
    <node id="147" x="499.0" y="1955.0"/>
    <node id="148" x="866.0" y="1951.0"/>
    <node id="149" x="1351.0" y="2070.0"/>
    <node id="150" x="1678.0" y="1937.0"/>
    <node id="151" x="2193.0" y="2005.0"/>
    <node id="152" x="2512.0" y="1963.0"/>
    <node id="153" x="2938.0" y="2046.0"/>
    <node id="154" x="3319.0" y="1989.0"/>
    <node id="155" x="88.0" y="2458.0"/>
    <node id="156" x="485.0" y="2399.0"/>
    <node id="157" x="997.0" y="2348.0"/>
    <node id="158" x="1382.0" y="2463.0"/>
    <node id="159" x="1768.0" y="2440.0"/>
    <node id="160" x="2095.0" y="2391.0"/>
    <node id="161" x="2501.0" y="2448.0"/>
    <node id="162" x="2921.0" y="2393.0"/>
    <node id="163" x="3420.0" y="2449.0"/>
    <node id="201" x="4500.0" y="2300.0"/>
    <node id="202" x="4850.0" y="2450.0"/>
    <node id="203" x="4700.0" y="2050.0"/>
    <node id="204" x="-550.0" y="700.0"/>
  </nodes>
  <links capperiod="01:00:00">
    <link id="1" from="101" to="102" length="424.9" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="2" from="102" to="101" length="424.9" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="3" from="102" to="103" length="393.0" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="4" from="103" to="102" length="393.0" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="5" from="103" to="104" length="306.8" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="6" from="104" to="103" length="306.8" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="7" from="104" to="105" length="528.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="8" from="105" to="104" length="528.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="9" from="105" to="106" length="401.1" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="10" from="106" to="105" length="401.1" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="11" from="106" to="107" length="340.5" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="12" from="107" to="106" length="340.5" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="13" from="107" to="108" length="412.4" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="14" from="108" to="107" length="412.4" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="15" from="108" to="109" length="329.8" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="16" from="109" to="108" length="329.8" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="17" from="110" to="111" length="479.8" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="18" from="111" to="110" length="479.8" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="19" from="111" to="112" length="405.1" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="20" from="112" to="111" length="405.1" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="21" from="112" to="113" length="373.9" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="22" from="113" to="112" length="373.9" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="23" from="113" to="114" length="330.8" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="24" from="114" to="113" length="330.8" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="25" from="114" to="115" length="438.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="26" from="115" to="114" length="438.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="27" from="115" to="116" length="517.3" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="28" from="116" to="115" length="517.3" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="29" from="116" to="117" length="303.3" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="30" from="117" to="116" length="303.3" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="31" from="117" to="118" length="435.8" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="32" from="118" to="117" length="435.8" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="33" from="119" to="120" length="467.9" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="34" from="120" to="121" length="438.0" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="35" from="121" to="122" length="326.5" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="36" from="122" to="123" length="369.3" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="37" from="123" to="124" length="428.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="38" from="124" to="125" length="358.1" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="39" from="125" to="126" length="449.9" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="40" from="126" to="127" length="468.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="41" from="128" to="129" length="458.7" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="42" from="129" to="128" length="458.7" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="43" from="129" to="130" length="438.0" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="44" from="130" to="129" length="438.0" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="45" from="130" to="131" length="385.5" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="46" from="131" to="130" length="385.5" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="47" from="131" to="132" length="298.1" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="48" from="132" to="131" length="298.1" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="49" from="132" to="133" length="448.9" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="50" from="133" to="132" length="448.9" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="51" from="133" to="134" length="357.7" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="52" from="134" to="133" length="357.7" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="53" from="134" to="135" length="442.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="54" from="135" to="134" length="442.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="55" from="135" to="136" length="403.9" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="56" from="136" to="135" length="403.9" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="57" from="145" to="144" length="362.0" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="58" from="144" to="143" length="479.8" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="59" from="143" to="142" length="416.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="60" from="142" to="141" length="293.2" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="61" from="141" to="140" length="497.1" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="62" from="140" to="139" length="342.0" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="63" from="139" to="138" length="429.0" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="64" from="138" to="137" length="328.4" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="65" from="146" to="147" length="368.4" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="66" from="147" to="146" length="368.4" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="67" from="147" to="148" length="367.0" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="68" from="148" to="147" length="367.0" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="69" from="148" to="149" length="499.3" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="70" from="149" to="148" length="499.3" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="71" from="149" to="150" length="352.9" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="72" from="150" to="149" length="352.9" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="73" from="150" to="151" length="519.4" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="74" from="151" to="150" length="519.4" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="75" from="151" to="152" length="321.7" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="76" from="152" to="151" length="321.7" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="77" from="152" to="153" length="433.9" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="78" from="153" to="152" length="433.9" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="79" from="153" to="154" length="385.2" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="80" from="154" to="153" length="385.2" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="81" from="155" to="156" length="401.3" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="82" from="156" to="155" length="401.3" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="83" from="156" to="157" length="514.4" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="84" from="157" to="156" length="514.4" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="85" from="157" to="158" length="401.7" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="86" from="158" to="157" length="401.7" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="87" from="158" to="159" length="386.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="88" from="159" to="158" length="386.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="89" from="159" to="160" length="330.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="90" from="160" to="159" length="330.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="91" from="160" to="161" length="409.8" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="92" from="161" to="160" length="409.8" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="93" from="161" to="162" length="423.5" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="94" from="162" to="161" length="423.5" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="95" from="162" to="163" length="502.1" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="96" from="163" to="162" length="502.1" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="97" from="101" to="110" length="424.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="98" from="110" to="101" length="424.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="99" from="110" to="119" length="404.2" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="100" from="119" to="110" length="404.2" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="101" from="119" to="128" length="337.4" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="102" from="128" to="119" length="337.4" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="103" from="128" to="137" length="478.1" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="104" from="137" to="128" length="478.1" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="105" from="137" to="146" length="313.4" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="106" from="146" to="137" length="313.4" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="107" from="146" to="155" length="485.8" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="108" from="155" to="146" length="485.8" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="109" from="102" to="111" length="290.8" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="110" from="111" to="102" length="290.8" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="111" from="111" to="120" length="513.2" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="112" from="120" to="111" length="513.2" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="113" from="129" to="138" length="442.8" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="114" from="138" to="129" length="442.8" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="115" from="138" to="147" length="375.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="116" from="147" to="138" length="375.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="117" from="147" to="156" length="444.2" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="118" from="156" to="147" length="444.2" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="119" from="103" to="112" length="291.9" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="120" from="112" to="103" length="291.9" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="121" from="112" to="121" length="424.7" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="122" from="121" to="112" length="424.7" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="123" from="130" to="139" length="507.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="124" from="139" to="130" length="507.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="125" from="139" to="148" length="314.2" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="126" from="148" to="139" length="314.2" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="127" from="148" to="157" length="418.0" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="128" from="157" to="148" length="418.0" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="129" from="104" to="113" length="368.9" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="130" from="113" to="104" length="368.9" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="131" from="113" to="122" length="405.1" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="132" from="122" to="113" length="405.1" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="133" from="122" to="131" length="501.3" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="134" from="131" to="122" length="501.3" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="135" from="131" to="140" length="392.4" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="136" from="140" to="131" length="392.4" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="137" from="140" to="149" length="447.7" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="138" from="149" to="140" length="447.7" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="139" from="149" to="158" length="394.2" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="140" from="158" to="149" length="394.2" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="141" from="105" to="114" length="444.1" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="142" from="114" to="105" length="444.1" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="143" from="114" to="123" length="290.5" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="144" from="123" to="114" length="290.5" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="145" from="132" to="141" length="431.3" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="146" from="141" to="132" length="431.3" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="147" from="141" to="150" length="294.0" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="148" from="150" to="141" length="294.0" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="149" from="150" to="159" length="510.9" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="150" from="159" to="150" length="510.9" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="151" from="106" to="115" length="420.3" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="152" from="115" to="106" length="420.3" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="153" from="115" to="124" length="455.5" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="154" from="124" to="115" length="455.5" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="155" from="133" to="142" length="451.5" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="156" from="142" to="133" length="451.5" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="157" from="142" to="151" length="377.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="158" from="151" to="142" length="377.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="159" from="151" to="160" length="398.3" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="160" from="160" to="151" length="398.3" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="161" from="107" to="116" length="496.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="162" from="116" to="107" length="496.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="163" from="116" to="125" length="389.7" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="164" from="125" to="116" length="389.7" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="165" from="125" to="134" length="313.1" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="166" from="134" to="125" length="313.1" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="167" from="134" to="143" length="442.5" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="168" from="143" to="134" length="442.5" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="169" from="143" to="152" length="391.2" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="170" from="152" to="143" length="391.2" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="171" from="152" to="161" length="485.0" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="172" from="161" to="152" length="485.0" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="173" from="108" to="117" length="455.1" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="174" from="117" to="108" length="455.1" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="175" from="117" to="126" length="309.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="176" from="126" to="117" length="309.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="177" from="135" to="144" length="404.3" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="178" from="144" to="135" length="404.3" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="179" from="144" to="153" length="387.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="180" from="153" to="144" length="387.6" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="181" from="153" to="162" length="347.5" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="182" from="162" to="153" length="347.5" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="183" from="109" to="118" length="475.2" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="184" from="118" to="109" length="475.2" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="185" from="118" to="127" length="377.7" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="186" from="127" to="118" length="377.7" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="187" from="127" to="136" length="443.4" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="188" from="136" to="127" length="443.4" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="189" from="136" to="145" length="425.4" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="190" from="145" to="136" length="425.4" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="191" from="145" to="154" length="332.5" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="192" from="154" to="145" length="332.5" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="193" from="154" to="163" length="471.0" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="194" from="163" to="154" length="471.0" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="195" from="201" to="202" length="380.7" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="196" from="202" to="201" length="380.7" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="197" from="202" to="203" length="427.2" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="198" from="203" to="202" length="427.2" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="199" from="203" to="201" length="320.1" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="200" from="201" to="203" length="320.1" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="201" from="119" to="204" length="582.0" freespeed="8.0" capacity="600" permlanes="1" modes="bus,car"/>
    <link id="202" from="163" to="201" length="1200.0" freespeed="8.0" capacity="600" permlanes="1" modes="pt"/>
    <link id="203" from="201" to="163" length="1200.0" freespeed="8.0" capacity="600" permlanes="1" modes="pt"/>
  </links>
</network>
