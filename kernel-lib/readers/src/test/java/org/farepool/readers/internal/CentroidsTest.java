package org.farepool.readers.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.farepool.city.City;
import org.farepool.city.Roads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A street of 3 km from node 2 to node 4, and node 1 with two connectors of 500 m between them. */
class CentroidsTest {
  private static final String LINKS =
      "from_node_id,to_node_id,directed,length_m,facility_type\n2,3,0,1500,a\n3,4,0,1500,a\n1,2,0,500,%s\n1,4,0,500,%<s\n";

  @TempDir private Path folder;

  private City gmns(String column, String centroid, String street, String links) {
    Town.write(
        folder.resolve("node.csv"),
        "node_id,x,y,%s\n1,5500,0,%s\n2,5000,0,%s\n3,5500,1400,%<s\n4,6000,0,%<s\n"
            .formatted(column, centroid, street));
    Town.write(folder.resolve("link.csv"), links);
    return City.read(folder);
  }

  private static void assertRoutesGoRound(Roads roads) {
    assertThat(roads.distanceM(1, 3)).isEqualTo(3000);
    assertThat(roads.distanceM(0, 3)).isEqualTo(500);
    assertThat(roads.distanceM(1, 0)).isEqualTo(500);
  }

  @ParameterizedTest
  @CsvSource({
    "node_type, centroid, 1, b",
    "is_stop_only, True, False, b",
    "is_centroi, 1, 0, b",
    "zone_id, 7, 7, Centroid Connector"
  })
  void tablesMarkThem(String column, String centroid, String street, String linkType) {
    City city = gmns(column, centroid, street, LINKS.formatted(linkType));
    assertRoutesGoRound(city.roads());
    assertThat(city.report().warnings()).isEmpty();
  }

  @Test
  void tntpMarksThoseBelowItsFirstThroughNode() {
    Town.write(
        folder.resolve("a_node.tntp"),
        "node x y ;\n1 5500 0 ;\n2 5000 0 ;\n3 5500 1400 ;\n4 6000 0 ;");
    Town.write(
        folder.resolve("a_net.tntp"),
        "<FIRST THRU NODE> 2\n2 3 9 1500 2 ;\n3 4 9 1500 2 ;\n1 2 9 500 1 ;\n1 4 9 500 1 ;");
    assertRoutesGoRound(City.read(folder, Town.options("two-way", "true")).roads());
  }

  @Test
  void aZoneAloneMakesNoCentroid() {
    assertThat(gmns("zone_id", "7", "", LINKS.formatted("b")).roads().distanceM(1, 3))
        .isEqualTo(1000);
  }

  @Test
  void aNodeThatIsItsOwnZoneAmongNodesWithNoneIsOne() {
    City city = gmns("zone_id", "1.0", "", LINKS.formatted("b"));
    assertRoutesGoRound(city.roads());
    assertThat(city.report().notes()).anyMatch(note -> note.contains("--node-columns stop_only=-"));
    assertThat(
            City.read(folder, Town.options("node-columns", "stop_only=-")).roads().distanceM(1, 3))
        .isEqualTo(1000);
    Town.write(
        folder.resolve("node.csv"),
        "node_id,x,y,zone_id\n1,5500,0,1\n2,5000,0,2\n3,5500,1400,3\n4,6000,0,4");
    assertThat(City.read(folder).roads().distanceM(1, 3)).isEqualTo(1000);
  }

  @Test
  void whereThereIsNoOtherWayTheReportWarns() {
    City behind =
        gmns("node_type", "centroid", "", LINKS.formatted("b").replace("3,4,0,1500,a\n", ""));
    assertThat(behind.roads().distanceM(1, 3)).isEqualTo(1000);
    assertThat(behind.report().warnings()).singleElement().asString().startsWith("1 nodes can be");
    assertThat(gmns("node_type", "centroid", "centroid", LINKS.formatted("b")).report().warnings())
        .singleElement()
        .asString()
        .startsWith("Every node");
  }
}
