package org.farepool.readers.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.farepool.city.City;
import org.farepool.city.ReadOptions;
import org.farepool.city.ReadReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnusedColumnsTest {
  @TempDir private Path folder;

  private City trips(String text) {
    return City.read(Town.FOLDER, Town.write(folder.resolve("trips"), text));
  }

  @Test
  void ordinaryColumnsAreListedAndNotQuestioned() {
    ReadReport report =
        trips(
                "time,origin,destination,discount,county,trip_seconds,trips_pooled,dropoff_time\n16:05,101,105,0.2,7,300,2,16:10")
            .report();
    assertThat(report.notes())
        .contains(
            "trips: these columns are not used: discount, county, trip_seconds, trips_pooled, dropoff_time.");
    assertThat(report.warnings()).isEmpty();
  }

  @Test
  void namesThatAShapefileHasCutKeepTheirRoles() {
    String rows = Town.text("synthetic-town/requests.csv").replaceFirst(".*", "");
    assertThat(
            Town.trips(trips("id,pickup_dat,pickup_lon,pickup_lat,dropoff_lo,dropoff_la" + rows)))
        .isEqualTo(Town.trips(City.read(Town.FOLDER)));
  }

  @Test
  void thePropertiesOfXmlAreListedToo() {
    String graph =
        Town.text("synthetic-town.graphml").replace("attr.name=\"length\"", "attr.name=\"weight\"");
    assertThat(City.read(Town.write(folder.resolve("graph"), graph)).report().warnings())
        .anyMatch(warning -> warning.startsWith("\"weight\" is not used"));
    assertThat(City.read(Town.SAMPLES.resolve("synthetic-town-matsim.xml")).report().notes())
        .anyMatch(note -> note.contains("properties are not used: capacity"));
  }

  @Test
  void aColumnOfDirectionsCountsOnlyIfItHoldsCodes() {
    Town.write(folder.resolve("nodes.csv"), "id,x,y\n1,5000,0\n2,5000,900\n3,5900,0");
    Map.of("direction,0,1", 4, "direction,N,SE", 3, "two_way,true,false", 4)
        .forEach(
            (cells, edges) -> {
              Town.write(
                  folder.resolve("edges.csv"),
                  "from,to,%s\n1,2,%s\n2,3,%s\n3,1,%<s".formatted((Object[]) cells.split(",", -1)));
              assertThat(City.read(folder).roads().edgeCount()).as(cells).isEqualTo(edges);
            });
  }

  @Test
  void aStandInDateGivesWayToTheColumnOfDates() {
    Path file =
        Town.write(
            folder.resolve("trips"),
            "time,date,origin,destination\n1899-12-30 16:05,14.03.2024,101,105\n1899-12-30 16:06,15.03.2024,101,105");
    assertThat(Town.trips(City.read(Town.FOLDER, file, ReadOptions.defaults().date("2024-03-15"))))
        .containsExactly("2 57960.0 101 105");
  }
}
