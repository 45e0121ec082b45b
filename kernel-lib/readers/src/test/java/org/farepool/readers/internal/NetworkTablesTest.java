package org.farepool.readers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.farepool.city.City;
import org.farepool.city.Roads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A triangle a, b, c with sides of 300, 400 and 500 m, in the layouts of other tools. */
class NetworkTablesTest {
  private static final String NODES = "node_id,x_coord,y_coord\na,0,0\nb,300,0\nc,300,400\n";
  private static final String LINKS = "link_id,from_node_id,to_node_id,";

  @TempDir Path folder;

  /** The three links get the cells that follow their ends. */
  private City gmns(String columns, String ab, String bc, String ca, String... options) {
    if (!Files.exists(folder.resolve("node.csv"))) {
      Town.write(folder.resolve("node.csv"), NODES);
    }
    Town.write(
        folder.resolve("link.csv"),
        "%s%s\n1,a,b,%s\n2,b,c,%s\n3,c,a,%s\n".formatted(LINKS, columns, ab, bc, ca));
    return City.read(folder, Town.options(options));
  }

  private static double seconds(City city, String from, String to) {
    Roads roads = city.roads();
    return roads.fastestSeconds(roads.node(from).orElseThrow(), roads.node(to).orElseThrow());
  }

  @Test
  void theConfigurationOfGmnsGivesTheUnitsAndRequestsFollowTheFeet() {
    Town.write(folder.resolve("config.csv"), "short_length,long_length,speed\nfoot,mile,mph\n");
    Town.write(
        folder.resolve("node.csv"), "node_id,x_coord,y_coord\na,0,0\nb,15840,0\nc,15840,21120\n");
    Town.write(folder.resolve("requests.csv"), "time,o_x,o_y,d_x,d_y\n16:00,15840,21000,15800,0\n");
    City city = gmns("length,free_speed", "3,30", "4,60", "5,30");
    assertThat(city.roads().roadKm()).isCloseTo(12 * 1.609344, within(1e-6));
    assertThat(city.roads().x(1)).isCloseTo(3 * 1609.344, within(1e-6));
    assertThat(seconds(city, "a", "c")).isCloseTo(600, within(0.01));
    assertThat(Town.trips(city)).containsExactly("1 57600.0 c b");
    assertThat(city.report().warnings()).isEmpty();
    assertThat(city.checksums()).containsKey("config");
  }

  @ParameterizedTest
  @CsvSource({
    "travel_time_s, 30, 40",
    "travel_time, 30, 40",
    "Travel Time (min), 0.5, 0.666667",
    "speed_kph, 36, 36",
    "speed_mph, 22.3694, 22.3694",
    "speed (m/s), 10, 10",
    "maxspeed, 36, 22.3694 mph"
  })
  void timesAndSpeedsInTheUnitOfTheirName(String column, String ab, String bc) {
    City city = gmns("length_m," + column, "300," + ab, "400," + bc, "500," + bc);
    assertThat(seconds(city, "a", "c")).isCloseTo(70, within(0.01));
    assertThat(city.report().warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "-4", "slow", "1e12", "\"1,234\""})
  void aBadTimeIsWarnedOfAndTheEdgeGetsTheMeanSpeed(String bad) {
    City city = gmns("length_m,travel_time_s", "300,30", "400," + bad, "500,50");
    assertThat(seconds(city, "b", "c")).isCloseTo(40, within(0.01));
    assertThat(city.report().warnings()).anyMatch(warning -> warning.contains("1 of 3 edges"));
    City none = gmns("length_m,travel_time_s", "300," + bad, "400," + bad, "500," + bad);
    assertThat(none.roads().hasTravelTimes()).isFalse();
    assertThat(none.report().warnings()).anyMatch(warning -> warning.contains("No edge"));
  }

  @ParameterizedTest
  @CsvSource({
    "directed, '', '', '', 3",
    "directed, 1, 0, true, 4",
    "directed, T, F, T, 4",
    "oneway, yes, '', yes, 4",
    "oneway, -1, -1, no, 4",
    "oneway, F, F, B, 4",
    "oneway, T, T, B, 4"
  })
  void directions(String column, String ab, String bc, String ca, int edges) {
    Roads roads = gmns(column, ab, bc, ca).roads();
    assertThat(roads.edgeCount()).isEqualTo(edges);
    boolean backward = ab.equals("-1") || (ab.equals("T") && ca.equals("B"));
    assertThat(roads.graph().containsEdge(0, 1)).isEqualTo(!backward);
  }

  @ParameterizedTest
  @CsvSource({
    "allowed_uses, walk;auto, 6",
    "allowed_uses, ALL, 6",
    "allowed_uses, '', 6",
    "allowed_uses, '\"walk, bike\"', 4",
    "highway, footway, 4",
    "highway, service, 6"
  })
  void carsKeepToTheirLinks(String column, String value, int edges) {
    City city = gmns(column, "", "", value, "two-way", "true");
    assertThat(city.roads().edgeCount()).isEqualTo(edges);
    assertThat(gmns(column, "", "", value, "two-way", "true", "uses", "all").roads().edgeCount())
        .isEqualTo(6);
  }

  @Test
  void anEmptyConfigurationIsWarnedOf() {
    Town.write(folder.resolve("config.csv"), "");
    assertThat(gmns("length_m", "300", "400", "500").report().warnings())
        .singleElement()
        .asString()
        .contains("config.csv");
  }

  @Test
  void aLoneUIsASpeed() {
    Town.write(folder.resolve("nodes.csv"), NODES);
    Town.write(
        folder.resolve("edges.csv"), "start,end,length,u,kappa\na,b,300,15,0.2\nb,a,300,15,0.2\n");
    assertThat(seconds(City.read(folder), "a", "b")).isCloseTo(20, within(0.01));
  }

  @Test
  void tntpWithItsUnitsInTheHeader() {
    Town.write(folder.resolve("Town_node.tntp"), "Node X Y ;\n1 0 0 ;\n2 3000 0 ;\n");
    String links =
        """
        <NUMBER OF NODES> 2
        <FIRST THRU NODE> 2
        <NUMBER OF LINKS> 2
        <END OF METADATA>
        ~ \tTail\tHead\tCapacity (veh/h)\tLength (ft)\tFree Flow Time (min)\tSpeed (ft/min)\t;
        1 2 900 3000 1.5 2000 ;
        ~ A comment.
        \t2\t1\t900\t3000\t2\t1500;
        """;
    Path file = Town.write(folder.resolve("Town_net.tntp"), links);
    for (City city : List.of(City.read(file), City.read(folder))) {
      assertThat(city.roads().roadKm()).isCloseTo(1.8288, within(1e-6));
      assertThat(seconds(city, "1", "2")).isCloseTo(90, within(0.01));
      assertThat(city.roads().isStopOnly(0)).isTrue();
      assertThat(city.report().warnings()).isEmpty();
    }
    Town.write(file, links.substring(0, links.indexOf("~ A")));
    assertThatThrownBy(() -> City.read(file)).hasMessageContaining("1 of its 2 links");
    assertThatThrownBy(() -> City.read(Town.write(folder.resolve("Other_net.tntp"), links)))
        .hasMessageContaining("Other_node.tntp");
  }

  @Test
  void linesInGeoJsonAreNamed() {
    Path file =
        Town.write(folder.resolve("a.json"), "{\"type\": \"FeatureCollection\", \"features\": []}");
    assertThatThrownBy(() -> City.read(file)).hasMessageContainingAll("GeoJSON", "from_lon");
  }
}
