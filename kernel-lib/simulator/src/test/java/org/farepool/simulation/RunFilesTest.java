package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunFilesTest {
  private static final City CITY = Towns.random(1, 200, 900);
  private static final Simulation SIMULATION =
      Simulation.of(CITY)
          .vehicles(4)
          .seed(Long.MAX_VALUE)
          .rules(Rules.defaults().with("repositioning", "cruise"))
          .policy(Policy.lookahead());

  @TempDir Path folder;

  @Test
  void aSavedRunOpensWhole() {
    Run run = SIMULATION.run();
    run.save(folder);
    Run read = Run.read(folder);
    assertThat(read.log()).isEqualTo(run.log());
    assertThat(read.legs()).isEqualTo(run.legs());
    assertThat(read.toJson()).isEqualTo(run.toJson());
    assertThat(read.audit(CITY).passed()).isTrue();
    assertThat(read.trips().column("pickup_s").countMissing())
        .isEqualTo(run.log().stream().filter(ride -> ride.service().isEmpty()).count());
    assertThat(read.summary().stringColumn("meaning").countMissing()).isZero();
  }

  @Test
  void aRunSavedInFormatOneOpens() {
    Run run = Run.read(Path.of("src/test/resources/run-format-1"));
    assertThat(run.log().stream().map(Ride::outcome))
        .containsExactly(Outcome.SERVED, Outcome.NO_VEHICLE_IN_REACH);
    assertThat(run.revenuePerVehicle()).isEqualTo(0.5 * (5 + 3 * 0.8));
    assertThat(run.rules().number(Rule.PATIENCE_SECONDS)).isEqualTo(20);
    assertThat(run.legs()).containsExactly(new Leg(0, "n0", "n1", 0, 100, 800, 1, false));
  }

  @Test
  void oneSeedGivesOneFile() {
    SIMULATION.run().save(folder.resolve("a"));
    SIMULATION.run().save(folder.resolve("b"));
    assertThat(folder.resolve("a/trips.csv")).hasSameBinaryContentAs(folder.resolve("b/trips.csv"));
    assertThat(folder.resolve("a/trips.csv"))
        .content()
        .startsWith(
            "id,request_s,origin_node,destination_node,direct_m,fare,discount,outcome,vehicle,"
                + "assigned_s,pickup_s,dropoff_s");
  }

  @Test
  void idsStayText() {
    List<Request> requests =
        List.of(
            new Request("=1+A1", 0, 0, 1),
            new Request("007", 1, 0, 1),
            new Request("a,\"b", 2, 0, 1));
    Simulation.of(City.of("odd", Towns.street(100), requests)).run().save(folder);
    assertThat(folder.resolve("trips.csv")).content().doesNotContain("\n=");
    assertThat(Run.read(folder).log().stream().map(Ride::id))
        .containsExactly("=1+A1", "007", "a,\"b");
  }

  @Test
  void refusesAMixedOrNewerFolder() throws IOException {
    SIMULATION.run().save(folder);
    String summary = Files.readString(folder.resolve("summary.json"));
    SIMULATION.seed(2).run().save(folder);
    Files.writeString(folder.resolve("summary.json"), summary);
    assertThatThrownBy(() -> Run.read(folder))
        .hasMessageContaining("does not agree with summary.json");
    Files.writeString(folder.resolve("summary.json"), "{\"formatVersion\": 99}");
    assertThatThrownBy(() -> Run.read(folder)).hasMessageContaining("newer farepool");
  }
}
