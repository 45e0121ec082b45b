package org.farepool.readers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.SplittableRandom;
import org.farepool.Shared;
import org.farepool.city.City;
import org.farepool.city.ReadOptions;
import org.farepool.city.Roads;
import org.farepool.internal.table.CsvOutput;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as others published them, against figures from an independent reader. */
class RealFilesTest {
  @TempDir Path folder;

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "Nootdorp.graphml, 533, 120.0",
    "Wieliczka.graphml, 516, 164.5",
    "monaco.osm.gz, , 78.7",
    "andorra.osm.pbf, , 746.2",
    "mielec-matsim.xml, 214, 263.2",
    "fleetpy, 7233, 378.9"
  })
  void eachNetworkHasItsSizeAndCarriesASimulation(String name, Integer nodes, double km) {
    Path network = Shared.path("data/formats/" + name);
    Roads roads = City.read(network).roads();
    assertThat(roads.roadKm()).isCloseTo(km, within(0.05));
    assertThat(roads.hasTravelTimes()).isTrue();
    if (nodes != null) {
      assertThat(roads.nodeCount()).isEqualTo(nodes);
    }

    var random = new SplittableRandom(1);
    var requests = new CsvOutput("time", "origin", "destination");
    for (int i = 0; i < 150; i++) {
      requests.row(
          10 * i,
          roads.nodeId(random.nextInt(roads.nodeCount())),
          roads.nodeId(random.nextInt(roads.nodeCount())));
    }
    requests.save(folder.resolve("requests.csv"));
    City city = City.read(network, folder.resolve("requests.csv"));
    Run run = Simulation.of(city).vehicles(10).policy(Policy.fixed(0.4)).run();
    assertThat(run.serviceRate()).isPositive();
    assertThat(run.audit().violations()).isEmpty();
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"chengdu, 11577, 5.41", "shanghai, 11356, 3.55", "manhattan, 13277, 8.03"})
  void cityFolders(String name, int kept, double meanTripKm) {
    City city = City.read(Shared.path("data/cities/" + name));
    assertThat(city.requests()).hasSize(kept);
    assertThat(city.report().meanTripKm()).isCloseTo(meanTripKm, within(0.005));
    assertThat(city.report().warnings()).isEmpty();
  }

  @Tag("slow")
  @Test
  void fleetPyRequests() {
    Path network = Shared.path("data/formats/fleetpy");
    assertThat(City.read(network, network.resolve("example_400.csv")).requests()).hasSize(400);
  }

  @Tag("slow")
  @Test
  void taxiFilesOfNewYork() {
    Path roads = Shared.path("data/cities/manhattan");
    Path month = Shared.path("data/formats/yellow_tripdata_2015-01.csv");
    assertThatThrownBy(() -> City.read(roads, month)).hasMessageContainingAll("days", "--fold");
    var report = City.read(roads, month, ReadOptions.defaults().fold()).report();
    assertThat(report.requestsRead()).isEqualTo(1999);
    assertThat(report.dropped().get("zero coordinates")).isBetween(30L, 50L);
    assertThatThrownBy(() -> City.read(roads, month.resolveSibling("yellow_2014_truncated.csv.gz")))
        .hasMessageContaining("is truncated");
    assertThatThrownBy(() -> City.read(roads, month.resolveSibling("yellow_2025_zones.parquet")))
        .hasMessageContainingAll("zone ids", "--zones");
  }

  @Tag("slow")
  @Test
  void unixTimesOfChengdu() {
    City city =
        City.read(
            Shared.path("data/cities/chengdu"),
            Shared.path("data/formats/chengdu_taxi_2014-08-04.csv"),
            ReadOptions.defaults().timeZone("Asia/Shanghai").window("16:00", "20:00"));
    assertThat(city.report().requestsRead()).isEqualTo(7419);
    assertThat(city.report().dropped()).containsOnlyKeys("same origin and destination");
    assertThat(city.report().warnings()).isEmpty();
  }

  @Tag("slow")
  @Test
  void tripsByZone() {
    Path trips = Shared.path("data/formats/yellow_2025_zones.parquet");
    ReadOptions options =
        ReadOptions.defaults().fold().zones(trips.resolveSibling("taxi_zones.geojson"));
    var report = City.read(Shared.path("data/cities/manhattan"), trips, options).report();
    assertThat(report.requestsRead()).isEqualTo(5000);
    assertThat(report.requests()).isEqualTo(4162);
    City byShapefile =
        City.read(
            Shared.path("data/cities/manhattan"),
            trips,
            options.zones(trips.resolveSibling("taxi_zones.zip")));
    assertThat(byShapefile.report().dropped()).isEqualTo(report.dropped());
  }

  @Tag("slow")
  @Test
  void wholeDaysHaveTheirMeanTrips() {
    City roads = City.read(Shared.path("data/cities/manhattan-days"));
    Map.of(2, 579.5, 3, 580.6, 7, 572.1, 8, 576.1)
        .forEach(
            (day, seconds) -> {
              Path file = Shared.path("data/cities/manhattan-days/day" + day + ".csv.gz");
              assertThat(
                      roads.withRequests(file, ReadOptions.defaults()).report().meanTripSeconds())
                  .isCloseTo(seconds, within(0.05));
            });
  }
}
