package org.farepool.city.internal.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The usual names of each role, as {@code TextTable.key} spells them, the most telling first. */
final class ColumnNames {
  private static final String LON = "lon lng long longitude 经度 位置经度";
  private static final String LAT = "lat latitude 纬度 位置纬度";
  private static final String ORIGIN =
      "origin o orig pickup pu start starting from source src points pickupcentroid on s 上车 起点";
  private static final String DESTINATION =
      "destination d dest dropoff do end ending to target dst pointe dropoffcentroid off e 下车 终点";

  private ColumnNames() {}

  static Map<String, List<String>> requests() {
    var names = new LinkedHashMap<String, List<String>>();
    names.put("id", words("id requestid rqid orderid tripid rideid paxid 订单id 订单号"));
    names.put(
        "time",
        words(
            "requesttime requestdatetime requests rqtime treq time times ordertime"
                + " tpeppickupdatetime lpeppickupdatetime pickupdatetime trippickupdatetime"
                + " pickuptime starttime startdatetime starttimestamp ridestarttime begintime"
                + " tripstarttimestamp startedat departuretime departtime timestamp datetime"
                + " stime 开始计费时间 上车时间 开始时间 时间"));
    names.put("date", words("date requestdate pickupdate startdate 日期"));
    names.put("origin_lon", pairs(ORIGIN, LON + " x"));
    names.put("origin_lat", pairs(ORIGIN, LAT + " y"));
    names.put("destination_lon", pairs(DESTINATION, LON + " x"));
    names.put("destination_lat", pairs(DESTINATION, LAT + " y"));
    names.put("origin", nodes("origin start from source pickup"));
    names.put("destination", nodes("destination dest end to target dropoff"));
    return names;
  }

  static Map<String, List<String>> nodes() {
    var names = new LinkedHashMap<String, List<String>>();
    names.put("id", words("id nodeid nodeindex osmid node 节点"));
    names.put("lon", words(LON));
    names.put("lat", words(LAT));
    names.put("x", words("x posx xcoord xm easting"));
    names.put("y", words("y posy ycoord ym northing"));
    names.put("stop_only", words("stoponly isstoponly"));
    return names;
  }

  static Map<String, List<String>> edges() {
    var names = new LinkedHashMap<String, List<String>>();
    names.put("from", nodes("from source u start origin tail src 起点"));
    names.put("to", nodes("to target v end destination head dst 终点"));
    names.put(
        "length_m", words("lengthm distancem lengthmeters lengthmetres length distance dist 长度"));
    names.put("length_km", words("lengthkm distancekm"));
    names.put("oneway", words("oneway directed"));
    names.put("from_lon", pairs("from source u start", LON + " x"));
    names.put("from_lat", pairs("from source u start", LAT + " y"));
    names.put("to_lon", pairs("to target v end", LON + " x"));
    names.put("to_lat", pairs("to target v end", LAT + " y"));
    return names;
  }

  private static List<String> nodes(String ends) {
    var names = new ArrayList<>(pairs(ends, "node nodeid nodeindex id"));
    names.addAll(words(ends));
    return names;
  }

  private static List<String> pairs(String ends, String kinds) {
    var names = new ArrayList<String>();
    for (String kind : words(kinds)) {
      for (String end : words(ends)) {
        names.add(end.concat(kind));
        names.add(kind.concat(end));
      }
    }
    return names;
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }
}
