package org.farepool.readers.internal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.farepool.city.City;
import org.farepool.city.Coordinates;
import org.farepool.city.Roads;
import org.farepool.city.SampleFiles;
import org.farepool.simulation.Simulation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworksTest {
  private static final String NODES = "id,lon,lat\na,10,50\nb,10.01,50\nc,10.01,50.01\n";

  @TempDir Path folder;

  private City tables(String nodes, String edges, String... options) {
    Town.write(folder.resolve("nodes.csv"), nodes);
    Town.write(folder.resolve("edges.csv"), edges);
    return City.read(folder, Town.options(options));
  }

  private Roads file(String text, String... options) {
    return City.read(Town.write(folder.resolve("network"), text), Town.options(options)).roads();
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {"synthetic-town.graphml", "synthetic-town.osm", "synthetic-town-matsim.xml"})
  void everyFormatGivesTheSameTown(String name) {
    Path requests = SampleFiles.copyTo(folder).resolve("synthetic-requests-by-node.csv");
    String text = Town.text(name);
    for (byte[] bytes :
        List.of(
            text.getBytes(UTF_8),
            Town.gzip(text.getBytes(UTF_8)),
            ("\r\n" + text.replace("\n", "\r\n")).getBytes(UTF_16))) {
      City city = City.read(Town.write(folder.resolve("no-extension"), bytes), requests);
      assertThat(city.roads().nodeCount()).isEqualTo(63);
      assertThat(city.roads().edgeCount()).isEqualTo(194);
      assertThat(city.roads().roadKm()).isCloseTo(78.996, within(0.005));
      assertThat(city.report().cutRoads()).hasSize(7);
      assertThat(Town.trips(city)).isEqualTo(Town.trips(City.read(Town.FOLDER)));
      assertThat(Simulation.of(city).vehicles(3).run().audit().violations()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"synthetic-town-gmns", "synthetic-town_net.tntp"})
  void tablesInOtherUnitsGiveTheSameTown(String name) {
    SampleFiles.copyTo(folder);
    City city =
        City.read(
            folder.resolve(name),
            folder.resolve("synthetic-trips-by-zone.csv"),
            Town.options("zones", "synthetic-zones.geojson", "spread-seconds", "900"));
    assertThat(city.roads().edgeCount()).isEqualTo(194);
    assertThat(city.roads().roadKm()).isCloseTo(78.996, within(0.005));
    assertThat(city.report().dropped()).isEmpty();
    assertThat(city.report().warnings()).isEmpty();
  }

  /** A two-way street from 1 over 3 to 2, and the way under test straight from 1 to 2. */
  @ParameterizedTest
  @CsvSource({
    "highway=primary, true, true",
    "highway=primary oneway=yes, true, false",
    "highway=primary oneway=-1, false, true",
    "highway=primary junction=roundabout, true, false",
    "highway=motorway, true, false",
    "highway=motorway oneway=no, true, true",
    "highway=service, false, false",
    "highway=primary access=private, false, false",
    "highway=primary access=no motorcar=yes, true, true",
    "highway=primary access=yes motor_vehicle=no, false, false",
    "highway=residential area=yes, false, false"
  })
  void openStreetMapTags(String tags, boolean forward, boolean backward) {
    Roads roads =
        file(
            osm(
                "<nd ref='1'/><nd ref='2'/>"
                    + tags.replaceAll("(\\S+)=(\\S+)", "<tag k='$1' v='$2'/>")));
    int one = roads.node("1").orElseThrow();
    int two = roads.node("2").orElseThrow();
    assertThat(roads.graph().containsEdge(one, two)).isEqualTo(forward);
    assertThat(roads.graph().containsEdge(two, one)).isEqualTo(backward);
  }

  @Test
  void aWayThatLeavesTheExtractIsNotBridged() {
    String way = "<nd ref='1'/><nd ref='99'/><nd ref='2'/><tag k='highway' v='primary'/>";
    assertThat(file(osm(way)).edgeCount()).isEqualTo(4);
  }

  private static String osm(String way) {
    return """
        <osm><way id='1'><nd ref='1'/><nd ref='3'/><nd ref='2'/><tag k='highway' v='trunk'/></way>
        <way id='2'>%s</way><node id='1' lon='10' lat='50'/><node id='2' lon='10.01' lat='50'/>
        <node id='3' lon='10' lat='50.01'/></osm>"""
        .formatted(way);
  }

  @Test
  void projectedGraphMlIsInMetresUnlessItsDegreesAreAskedFor() {
    String text =
        """
        <graphml><key id='c' attr.name='crs'/><key id='x' attr.name='x'/><key id='y' attr.name='y'/>
        <key id='o' attr.name='lon'/><key id='a' attr.name='lat'/>
        <graph edgedefault='undirected'><data key='c'>EPSG:25832</data><edge source='1' target='2'/>
        <node id='1'><data key='x'>500000</data><data key='y'>5538600</data>
          <data key='o'>9</data><data key='a'>50</data></node>
        <node id='2'><data key='x'>500000</data><data key='y'>5539712</data>
          <data key='o'>9</data><data key='a'>50.01</data></node></graph></graphml>""";
    assertThat(file(text).coordinates()).isEqualTo(Coordinates.METRES);
    assertThat(file(text).roadKm()).isEqualTo(2.224);
    Roads degrees = file(text, "coordinates", "degrees");
    assertThat(degrees.y(0)).isEqualTo(50);
    assertThat(degrees.roadKm()).isCloseTo(2.224, within(0.001));
  }

  @Test
  void mergedJunctionsGetDegreesFromTheOtherNodes() {
    String node = "<node id='%s'><data key='x'>%s</data><data key='y'>%s</data>%s</node>";
    String degrees = "<data key='o'>%s</data><data key='a'>%s</data>";
    String text =
        "<graphml><key id='x' attr.name='x'/><key id='y' attr.name='y'/><key id='o' attr.name='lon'/>"
            + "<key id='a' attr.name='lat'/><graph edgedefault='undirected'>"
            + node.formatted("m", 500_700, 5_501_100, "")
            + node.formatted(1, 500_000, 5_500_000, degrees.formatted(9, 50))
            + node.formatted(2, 500_700, 5_500_000, degrees.formatted(9.01, 50))
            + node.formatted(3, 500_000, 5_501_100, degrees.formatted(9, 50.01))
            + "<edge source='1' target='m'/></graph></graphml>";
    Path trips =
        Town.write(folder.resolve("r.csv"), "time,o_lon,o_lat,d_lon,d_lat\n16:00,9,50,9.01,50.01");
    Path graph = Town.write(folder.resolve("network"), text);
    assertThatThrownBy(() -> City.read(graph, trips)).hasMessageContaining("--coordinates degrees");
    assertThat(
            Town.trips(
                City.read(graph, trips, Town.options("coordinates", "degrees", "snap-m", "1"))))
        .containsExactly("1 57600.0 1 m");
  }

  @ParameterizedTest
  @CsvSource({
    "travel_time=90 speed_kph=72, 90",
    "speed_kph=72 maxspeed=36, 50",
    "'maxspeed=[''30'',''42'']', 100",
    "highway=residential, 120",
    "travel_time=soon highway=residential, 120"
  })
  void graphMlTimes(String data, double seconds) {
    String keys =
        "x y length travel_time speed_kph maxspeed highway"
            .replaceAll("\\w+", "<key id='$0' attr.name='$0'/>");
    String graph =
        "<node id='1'> x=0 y=0 </node><node id='2'> x=1000 y=0 </node><edge source='1' target='2'> length=1000 "
            + data
            + " </edge>";
    Roads roads =
        file(
            "<graphml>%s<graph edgedefault='undirected'>%s</graph></graphml>"
                .formatted(
                    keys, graph.replaceAll("(\\w+)=([^'\\s]\\S*)", "<data key='$1'>$2</data>")));
    assertThat(roads.fastestSeconds(1, 0)).isCloseTo(seconds, within(0.01));
  }

  @Test
  void matsimLinksWithEmptyModesAreForNobody() {
    Roads roads =
        file(
            """
            <network><node id='1' x='0' y='0'/><node id='2' x='1000' y='0'/>
            <link from='1' to='2' length='1200' freespeed='12'/>
            <link from='1' to='2' length='1000' freespeed='50' modes=''/>
            <link from='2' to='1' length='1200' freespeed='Infinity' modes='car,pt'/></network>""");
    assertThat(roads.edgeCount()).isEqualTo(2);
    assertThat(roads.fastestSeconds(0, 1)).isCloseTo(100, within(0.01));
    assertThat(roads.fastestSeconds(1, 0)).isCloseTo(100, within(0.01));
  }

  @Test
  void xmlLoadsNothingFromOutside() {
    Path dtd = Town.write(folder.resolve("a.dtd"), "<!ATTLIST link modes CDATA 'pt'>");
    String town = Town.text("synthetic-town-matsim.xml").replace(" modes=\"bus,car\"", "");
    assertThat(file(town.replaceFirst("http://[^\"]*", dtd.toUri().toString())).nodeCount())
        .isEqualTo(63);
    Path node = Town.write(folder.resolve("entity"), "<node id='9' x='0' y='0'/>");
    String doctype = "<!DOCTYPE network [<!ENTITY e SYSTEM '" + node.toUri() + "'>]>";
    assertThatThrownBy(
            () -> file(town.replaceFirst("<!DOCTYPE.*", doctype).replace("<nodes>", "<nodes>&e;")))
        .hasMessageContaining("damaged");
  }

  @Test
  void badXmlIsRefusedByCause() {
    String town = Town.text("synthetic-town.graphml");
    assertThatThrownBy(() -> file(town.substring(0, town.length() / 2)))
        .hasMessageContaining("truncated");
    assertThatThrownBy(() -> file("<osm>" + "<a>".repeat(100))).hasMessageContaining("nested");
    assertThatThrownBy(() -> file("<osm a='" + "x".repeat(17 << 20))).hasMessageContaining("limit");
    assertThatThrownBy(() -> file("<population/>")).hasMessageContaining("<population>");
    assertThatThrownBy(() -> file("<!DOCTYPE html><html>")).hasMessageContaining("web page");
  }

  @Test
  void tablesInOtherLayouts() throws IOException {
    assertThat(tables(NODES, "u,v,length_km\na,b,0.8\nb,a,0.9\n").roads().roadKm()).isEqualTo(1.7);
    assertThat(tables(NODES, "u,v,oneway\na,b,False\nb,a,False\nb,c,no\n").roads().edgeCount())
        .isEqualTo(4);
    Roads computed =
        tables(
                "b 50 10.01\nc 50.01 10.01\n",
                "b c\n",
                "node-columns",
                "id,lat,lon",
                "edge-columns",
                "from,to",
                "two-way",
                "true")
            .roads();
    assertThat(computed.roadKm()).isCloseTo(2.224, within(0.001));
    Roads small = tables("id,x,y\n1,0,0\n2,30,40\n", "from,to\n1,2\n2,1\n").roads();
    assertThat(small.roadKm()).isEqualTo(0.1);

    Path base = Files.createDirectories(folder.resolve("fleetpy/base"));
    Files.move(folder.resolve("nodes.csv"), base.resolve("Nodes.CSV"));
    Files.move(folder.resolve("edges.csv"), base.resolve("edges.csv"));
    assertThat(City.read(folder.resolve("fleetpy")).roads().roadKm()).isEqualTo(0.1);
  }

  @Test
  void badTablesAreRefusedByCause() {
    assertThatThrownBy(() -> tables(NODES, "from,to\na,b\nb,c\n"))
        .hasMessageContainingAll("not connected", "--two-way");
    assertThatThrownBy(() -> tables(NODES, "from,to\na,b\nb,z\n"))
        .hasMessageContainingAll("edges.csv, line 3", "\"z\"");
    assertThatThrownBy(() -> tables(NODES, "from,to,length\na,b,0.8\nb,a,0.8\n"))
        .hasMessageContaining("kilometres");
    assertThatThrownBy(() -> tables(NODES, "from,to,length\na,b,800\nb,a"))
        .hasMessageContaining("truncated");
    assertThatThrownBy(() -> tables(NODES + "a,11,50\n", "from,to\na,b\n"))
        .hasMessageContainingAll("line 5", "twice");
    assertThatThrownBy(() -> tables("id,lon,lat\na,30,104\nb,30,104.01\n", "from,to\na,b\nb,a\n"))
        .hasMessageContaining("swapped");
  }
}
