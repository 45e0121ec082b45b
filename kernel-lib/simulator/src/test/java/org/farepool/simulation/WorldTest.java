package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.farepool.city.City;
import org.farepool.city.Coordinates;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.internal.AtomicFiles;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Travel times, the speed profile, boarding and seats, on cases worked out by hand. */
class WorldTest {
  /** Each gap takes 100 s. */
  private static final Roads STREET = Towns.street(800, 800, 800, 800, 800, 800);

  private static final Rules RULES = Towns.EVERYONE_ACCEPTS;
  private static final int[] AT_FIRST_NODE = {0};

  private static List<Ride.Service> services(Simulation simulation) {
    Run run = simulation.run();
    assertThat(run.audit().violations()).isEmpty();
    return run.log().stream().map(ride -> ride.service().orElse(null)).toList();
  }

  private static SpeedProfile secondHourAt(double factor) {
    return SpeedProfile.of(
        IntStream.range(0, 24).mapToDouble(hour -> hour == 1 ? factor : 1).toArray());
  }

  @Test
  void vehiclesTakeTheFastestWayAndRidersPayForTheShortest() {
    Roads roads =
        Roads.builder(Coordinates.METRES)
            .node("a", 0, 0)
            .node("b", 1000, 0)
            .node("ring", 500, 500)
            .edge("a", "b", 1000, 300)
            .edge("a", "ring", 1500, 60)
            .edge("ring", "b", 1500, 70)
            .edge("b", "a", 1000, 300)
            .build();
    Simulation simulation =
        Towns.placed(
            roads,
            RULES.with(Rule.TRAVEL_TIMES, "network"),
            AT_FIRST_NODE,
            new Request("r", 0, 0, 1));
    Run run = simulation.run();
    assertThat(run.legs()).containsExactly(new Leg(0, "a", "b", 0, 130, 3000, 1, false));
    assertThat(run.log().get(0).fare()).isEqualTo(8);
    assertThat(run.audit().violations()).isEmpty();
    assertThatThrownBy(simulation.city(City.of("plain", STREET, List.of()))::check)
        .hasMessageContaining("no travel times");
  }

  @Test
  void equalEdgeSpeedsGiveTheLogOfOneSpeed() {
    for (double speedMps : new double[] {8, 30 / 3.6, 11.176}) {
      for (String policy : List.of("rgds", "lookahead")) {
        var simulation =
            Simulation.of(Towns.random(2, 300, 1500, () -> speedMps))
                .vehicles(6)
                .policy(Policy.named(policy));
        Rules rules = Rules.defaults().with(Rule.REPOSITIONING, "demand");
        Run timed = simulation.rules(rules.with(Rule.TRAVEL_TIMES, "network")).run();
        Run plain = simulation.rules(rules.with(Rule.SPEED_MPS, speedMps)).run();
        assertThat(timed.log()).isEqualTo(plain.log());
        assertThat(timed.legs()).isEqualTo(plain.legs());
      }
    }
  }

  @Test
  void aVehicleChangesSpeedOnTheHourWhereverItIs() {
    // 150 s at full speed, and the remaining 50 s' worth at a quarter.
    Simulation simulation =
        Towns.placed(STREET, RULES, AT_FIRST_NODE, new Request("a", 3450, 0, 2));
    assertThat(services(simulation.speedProfile(secondHourAt(0.25))))
        .containsExactly(new Ride.Service(0, 3450, 3450, 3800));
  }

  @Test
  void promisesAreInSecondsAcrossAChangeOfHour() {
    // The pickup is 300 s away at full speed, but 100 + 200 / 0.4 = 600 s over the hour.
    Rules rules = RULES.with(Rule.PATIENCE_SECONDS, 0);
    Simulation far = Towns.placed(STREET, rules, AT_FIRST_NODE, new Request("a", 3500, 3, 4));
    assertThat(services(far.speedProfile(secondHourAt(0.4))).get(0).pickupSeconds())
        .isEqualTo(4100);
    assertThat(services(far.speedProfile(secondHourAt(0.39))).get(0)).isNull();

    // A side trip of 200 s is within 1.4 times 600 s, unless it pushes the end into a slow hour.
    Simulation pooled =
        Towns.placed(
            STREET,
            rules,
            AT_FIRST_NODE,
            new Request("a", 3000, 0, 6),
            new Request("b", 3010, 2, 1));
    assertThat(services(pooled.speedProfile(secondHourAt(0.85))).get(1)).isNotNull();
    assertThat(services(pooled.speedProfile(secondHourAt(0.8))).get(1)).isNull();
  }

  @Test
  void eachStopTakesTheBoardingTimeAndRidersAtOneNodeShareIt() {
    Rules rules = RULES.with(Rule.BOARDING_SECONDS, 30);
    assertThat(
            services(
                Towns.placed(
                    STREET,
                    rules,
                    AT_FIRST_NODE,
                    new Request("a", 0, 0, 6),
                    new Request("b", 0, 0, 2),
                    new Request("c", 10, 2, 6))))
        .containsExactly(
            new Ride.Service(0, 0, 0, 660),
            new Ride.Service(0, 0, 0, 230),
            new Ride.Service(0, 10, 230, 660));
  }

  @Test
  void aPartyTakesSeveralSeats() {
    Rules rules = RULES.with(Rule.PATIENCE_SECONDS, 0);
    Simulation simulation =
        Towns.placed(
            STREET,
            rules,
            AT_FIRST_NODE,
            new Request("a", 0, 0, 6, 3),
            new Request("b", 10, 1, 6, 2),
            new Request("c", 20, 1, 6, 1),
            new Request("d", 900, 6, 0, 5));
    assertThat(services(simulation).stream().map(Objects::nonNull))
        .containsExactly(true, false, true, false);
    assertThat(simulation.run().warnings())
        .singleElement()
        .asString()
        .contains("more than 4 seats");
    assertThat(services(simulation.capacity(5)).stream().map(Objects::nonNull))
        .containsExactly(true, true, false, true);
  }

  @Test
  void aSeatThatIsHeldOnlyOnBoardCanBeSoldAhead() {
    Rules rules = RULES.with(Rule.PATIENCE_SECONDS, 0);
    Simulation booked =
        Towns.placed(
                STREET, rules, AT_FIRST_NODE, new Request("a", 0, 0, 3), new Request("b", 10, 2, 4))
            .capacity(1);
    assertThat(services(booked).get(1)).isNull();
    assertThat(services(booked.rules(booked.rules().with(Rule.SEATS, "on-board"))).get(1))
        .isEqualTo(new Ride.Service(0, 10, 400, 600));
  }

  @Test
  void aRiderWithLessPatienceThanAStepIsStillMatchedOnce() {
    Rules rules = RULES.with(Rule.PATIENCE_SECONDS, 2).with(Rule.STEP_SECONDS, 60);
    assertThat(services(Towns.placed(STREET, rules, AT_FIRST_NODE, new Request("a", 1, 0, 1))))
        .containsExactly(new Ride.Service(0, 60, 60, 160));
  }

  @Tag("slow")
  @Test
  void randomWorldsPassTheAudit() {
    var random = new Random(9);
    double served = 0;
    for (int trial = 0; trial < 48; trial++) {
      City town = Towns.random(trial, 150, 4000, () -> 2 + 14 * random.nextDouble());
      List<Request> parties =
          town.requests().stream()
              .map(
                  r ->
                      new Request(
                          r.id(),
                          r.timeSeconds(),
                          r.origin(),
                          r.destination(),
                          1 + random.nextInt(4) / 3))
              .toList();
      Rules rules =
          RULES
              .with(Rule.TRAVEL_TIMES, trial % 4 == 0 ? "one-speed" : "network")
              .with(Rule.BOARDING_SECONDS, List.of(0.0, 7.5, 30.0).get(trial % 3))
              .with(Rule.SEATS, random.nextBoolean() ? "booked" : "on-board")
              .with(Rule.MATCHING, random.nextBoolean() ? "pickup" : "route")
              .with(Rule.STOP_ORDER, random.nextBoolean() ? "nearest" : "shortest")
              .with(Rule.DETOUR_RATIO, 1 + random.nextInt(4) / 3.0)
              .with(Rule.PATIENCE_SECONDS, random.nextInt(3) * 200)
              .with(Rule.RIDERS, trial % 7 == 0 ? "logit" : "survey")
              .with(
                  Rule.REPOSITIONING,
                  List.of("stay", "cruise", "demand", "flow").get(random.nextInt(4)));
      Run run =
          Simulation.of(City.of("town", town.roads(), parties))
              .vehicles(2 + random.nextInt(8))
              .capacity(1 + random.nextInt(4))
              .rules(rules)
              .speedProfile(SpeedProfile.of(random.doubles(24, 0.3, 2).toArray()))
              .policy(trial % 5 == 0 ? Policy.lookahead() : Policy.fixed(0.4))
              .run();
      assertThat(run.audit().violations()).as("trial %s", trial).isEmpty();
      served += run.serviceRate();
    }
    assertThat(served / 48).isGreaterThan(0.15);
  }

  @Test
  void aProfileIsReadSavedAndRefusedInPlainWords(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("profile.csv"), "hour,factor\n1,0.25\n07:00,2\n");
    SpeedProfile profile = SpeedProfile.read(file);
    assertThat(profile.factors().subList(0, 8))
        .containsExactly(1.0, 0.25, 1.0, 1.0, 1.0, 1.0, 1.0, 2.0);
    Simulation simulation =
        Towns.placed(STREET, RULES, AT_FIRST_NODE, new Request("a", 3450, 0, 2));
    Run run = simulation.speedProfile(profile).run();
    assertThat(run.warnings()).singleElement().asString().contains("no row for the hours [0]");
    run.save(folder.resolve("run"));
    Run read = Run.read(folder.resolve("run"));
    assertThat(read.audit(simulation.city()).violations()).isEmpty();
    assertThat(read.toJson()).isEqualTo(run.toJson());
    Map.of("1,0", "factor is 0", "24,1", "from 0 to 23", "1.5,1", "whole hour", "2,1\n2,1", "twice")
        .forEach(
            (rows, complaint) -> {
              AtomicFiles.write(file, "hour,factor\n" + rows + "\n");
              assertThatThrownBy(() -> SpeedProfile.read(file))
                  .hasMessageContaining(complaint)
                  .hasMessageContaining("line");
            });
  }
}
