package org.farepool.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.farepool.city.City;
import org.farepool.simulation.Leg;
import org.farepool.simulation.Outcome;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Ride;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.farepool.simulation.SpeedProfile;
import org.farepool.study.internal.log.Journey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Table;

class AnalysisTest {
  @TempDir Path folder;

  @Test
  void poolingCountsOverlapsOnceAndNotAHandOverAtAnySpeed() {
    List<Journey> journeys =
        Journey.of(
            List.of(
                ride("a", 0, 0, 100),
                ride("b", 0, 20, 60),
                ride("c", 0, 40, 80),
                ride("d", 0, 100, 150),
                ride("e", 1, 0, 150)),
            List.of(
                leg(0, 20, 200),
                leg(20, 40, 100),
                leg(45, 60, 300),
                leg(60, 80, 200),
                leg(80, 100, 200),
                leg(100, 150, 500)));

    assertThat(journeys).extracting(Journey::poolingSize).containsExactly(2, 2, 2, 0, 0);
    assertThat(journeys)
        .extracting(Journey::poolingM)
        .containsExactly(600.0, 400.0, 500.0, 0.0, 0.0);
    assertThat(journeys.get(0).detourRatio()).isEqualTo(2.5);
  }

  /** The riders' side comes from the trip log and the fleet's from the legs. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void ridersAndVehiclesTellTheSameStory(boolean unevenPace) {
    Simulation simulation = busy();
    if (unevenPace) {
      double[] factors = IntStream.range(0, 24).mapToDouble(hour -> 0.7 + hour % 2).toArray();
      simulation =
          simulation
              .rules(simulation.rules().with("boarding-seconds", 30))
              .speedProfile(SpeedProfile.of(factors));
    }
    Run run = simulation.run();
    Analysis analysis = Analysis.of(run);
    double riderKm = 0;
    double pooledKm = 0;
    for (var row : analysis.occupancy()) {
      int riders = row.getInt("riders_on_board");
      riderKm += riders * row.getDouble("km");
      pooledKm += riders > 1 ? riders * row.getDouble("km") : 0;
    }

    assertThat(sum(analysis.riders(), "ridden_km")).isCloseTo(riderKm, within(0.01));
    assertThat(sum(analysis.riders(), "pooling_km")).isPositive().isCloseTo(pooledKm, within(0.01));
    assertThat(sum(analysis.overview(), "occupancy") * sum(analysis.vehicles(), "km"))
        .isCloseTo(riderKm, within(1e-6));
    assertThat(sum(analysis.vehicles(), "revenue"))
        .isCloseTo(6 * run.revenuePerVehicle(), within(1e-6));
    assertThat(sum(analysis.vehicles(), "repositioning_km"))
        .isPositive()
        .isLessThan(sum(analysis.overview(), "empty_km"));
  }

  @Test
  void everyGroupingAccountsForEveryone() {
    Run run = busy().run();
    run.save(folder.resolve("run"));
    Analysis analysis = Analysis.of(Run.read(folder.resolve("run")));
    double served = run.serviceRate() * 400;

    for (Table table :
        List.of(
            analysis.serviceByDistance(1),
            analysis.discountByTime(10),
            analysis.discountByPlace(1))) {
      assertThat(table.rowCount()).isGreaterThan(3);
      assertThat(sum(table, "requests")).isEqualTo(400);
      assertThat(sum(table, "served")).isCloseTo(served, within(1e-6));
    }
    for (Table table : List.of(analysis.pooling(), analysis.waiting(), analysis.detours())) {
      assertThat(sum(table, "riders")).isCloseTo(served, within(1e-6));
      assertThat(sum(table, "share")).isCloseTo(1, within(1e-9));
    }
    assertThat(sum(analysis.losses(), "requests")).isCloseTo(400 - served, within(1e-6));
    assertThat(analysis.discountByTime(10).doubleColumn("from_h").getDouble(0))
        .isCloseTo(16, within(1e-9));
  }

  @Test
  void aRunWithNoRidersAnalysesCleanly() {
    City town = City.read(Town.write(folder, 20));
    for (City city : List.of(town, City.of("empty", town.roads(), List.of()))) {
      Analysis analysis =
          Analysis.of(Simulation.of(city).vehicles(2).policy(Policy.fixed(0)).run());

      for (Table table :
          List.of(
              analysis.riders(),
              analysis.pooling(),
              analysis.waiting(),
              analysis.detours(),
              analysis.occupancy())) {
        assertThat(table.rowCount()).isZero();
        assertThat(table.columnCount()).isGreaterThan(3);
      }
      assertThat(analysis.overview().column("pooling_size").isMissing(0)).isTrue();
      assertThat(sum(analysis.losses(), "requests")).isEqualTo(city.requests().size());
      assertThat(analysis.vehicles().rowCount()).isEqualTo(2);
      assertThat(
              Study.of(city).policies().seeds(2).run(folder.resolve("out")).comparison().rowCount())
          .isEqualTo(city.requests().isEmpty() ? 22 : 8); // With nobody, all 21 discounts tie.
    }
  }

  private Simulation busy() {
    return Simulation.of(City.read(Town.write(folder, 400)))
        .vehicles(6)
        .rules(Rules.defaults().with("repositioning", "cruise").with("rest-seconds", 0))
        .policy(Policy.fixed(0.3));
  }

  private static double sum(Table table, String column) {
    return table.numberColumn(column).sum();
  }

  private static Leg leg(double start, double end, double lengthM) {
    return new Leg(0, "x", "y", start, end, lengthM, 1, false);
  }

  private static Ride ride(String id, int vehicle, double pickup, double dropoff) {
    var service = new Ride.Service(vehicle, 0, pickup, dropoff);
    return new Ride(id, 0, "x", "y", 0, 0, 400, 10, 0.3, Outcome.SERVED, Optional.of(service));
  }
}
