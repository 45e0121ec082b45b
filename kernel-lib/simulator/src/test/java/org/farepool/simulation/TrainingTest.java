package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.Version;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.internal.AtomicFiles;
import org.farepool.internal.Checksums;
import org.farepool.internal.Draws;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class TrainingTest {
  private static final City DAY = Towns.random(1, 500, 2400);
  private static final Simulation MARKET =
      Simulation.of(DAY)
          .vehicles(3)
          .rules(Rules.defaults().with(Rule.ABANDONMENT_COST, 10).with(Rule.DISCOUNT_LOW, 0.05));
  private static final Training TRAINING = Training.of(MARKET).generations(5);
  private static final TrainedPolicy POLICY = TRAINING.threads(2).run();

  @TempDir Path folder;

  /** Other requests on the same roads. */
  private static City otherDay(int day) {
    var random = new Random(day);
    int nodes = DAY.roads().nodeCount();
    return City.of(
        "day " + day,
        DAY.roads(),
        IntStream.range(0, 500)
            .mapToObj(
                i ->
                    new Request(
                        "d" + i,
                        30_000 + 2400 * random.nextDouble(),
                        random.nextInt(nodes),
                        random.nextInt(nodes)))
            .toList());
  }

  private static double unseen(Simulation market, Policy policy) {
    return IntStream.rangeClosed(1, 12)
        .mapToDouble(
            day -> market.city(otherDay(day)).seed(day).policy(policy).run().profitPerVehicle())
        .average()
        .orElseThrow();
  }

  @Test
  void repeatsForASeedOnAnyNumberOfThreads() {
    assertThat(TRAINING.threads(1).run().toJson()).isEqualTo(POLICY.toJson());
    assertThat(TRAINING.seed(2).run().curve()).isNotEqualTo(POLICY.curve());
    assertThat(POLICY.curve().stream().map(TrainedPolicy.Check::runs))
        .containsExactly(0, 12, 24, 36, 48, 60);
  }

  @Test
  void startsFromNothingAndBeatsEveryFixedDiscountOnUnseenDays() {
    double bestFixed =
        DoubleStream.of(0.1, 0.15, 0.2, 0.25, 0.3, 0.4)
            .map(
                discount ->
                    unseen(MARKET, Policy.fixed(discount).withRepositioning(Repositioning::flow)))
            .max()
            .orElseThrow();

    assertThat(POLICY.curve().get(0).profitPerVehicle()).isLessThan(bestFixed / 2);
    assertThat(unseen(MARKET, POLICY)).isGreaterThan(1.03 * bestFixed);
  }

  @Test
  void learnsHowRidersAnswerFromItsOffersAndNotFromTheRules() {
    // These riders pool from a discount of 0.33 on, which is far from the curve of the rules.
    Simulation sharp =
        MARKET.vehicles(40).riders((request, offer) -> offer.discount() > 0.33 ? 0.3 : 0);
    Training training = Training.of(sharp).generations(5);
    TrainedPolicy learned = training.run();
    Simulation misled = sharp.city(otherDay(1)).policy(learned);

    assertThat(misled.run().figures().get("meanDiscount")).isBetween(0.33, 0.41);
    assertThat(misled.rules(sharp.rules().with(new AcceptanceCurve(0, 0, 1))).run().log())
        .isEqualTo(misled.run().log());
  }

  @Test
  void withholdsRidesThatLoseAndSellsSoloRidesToThoseWhoWouldTakeThem() {
    // At 4.5 a km against a fare of 5 and 3 a km, only short rides pay. Nobody is lost to a low
    // discount.
    Simulation dear =
        MARKET
            .vehicles(60)
            .rules(MARKET.rules().with(Rule.COST_PER_KM, 4.5).with(Rule.SOLO_SHARE, 1));
    Run run = dear.city(otherDay(1)).policy(Training.of(dear).generations(4).run()).run();

    assertThat(run.audit().violations()).isEmpty();
    assertThat(run.log())
        .filteredOn(ride -> ride.directM() > 6000)
        .hasSizeGreaterThan(10)
        .noneMatch(ride -> ride.sale().soloOffered());
    assertThat(run.figures().get("servedSolo")).isGreaterThan(50);
    assertThat(run.profitPerVehicle())
        .isPositive()
        .isGreaterThan(
            dear.city(otherDay(1)).policy("two-price:0.05,none").run().profitPerVehicle());
  }

  @Test
  void aFullVehicleIsWorthLessThanAnIdleOne() {
    Episode episode = MARKET.city(otherDay(1)).policy(POLICY).start();
    while (episode.market().timeSeconds() < 31_200) {
      episode.step(POLICY);
    }
    Market market = episode.market();
    var far = new Stop(new Request("far", 31_200, 44, 0), false, 31_800, 31_800);

    assertThat(
            POLICY.value(
                new Vehicle(-1, 44, 31_200, 4, Collections.nCopies(4, far), OptionalInt.empty()),
                market))
        .isPositive()
        .isLessThan(
            POLICY.value(new Vehicle(-1, 44, 31_200, 4, List.of(), OptionalInt.empty()), market));
  }

  @Test
  void stoppingKeepsWhatWasLearned() {
    TrainedPolicy stopped =
        TRAINING
            .generations(100)
            .onCheck(
                best -> {
                  if (best.curve().size() == 2) {
                    Thread.currentThread().interrupt();
                  }
                })
            .run();
    assertThat(stopped.isFinished()).isFalse();
    assertThat(stopped.curve()).hasSize(2);
    assertThat(unseen(MARKET, stopped)).isPositive();
    assertThat(stopped.toString()).contains("stopped early");
    assertThat(MARKET.city(otherDay(1)).policy(stopped).run().warnings())
        .anyMatch(warning -> warning.contains("stopped early"));
  }

  @Test
  void stoppingInTheFirstGenerationGivesNoPolicy() {
    Training training =
        TRAINING.onCheck(
            untrained -> {
              assertThat(MARKET.policy(untrained).run().warnings())
                  .anyMatch(warning -> warning.contains("before it had learned anything"));
              Thread.currentThread().interrupt();
            });
    assertThatThrownBy(training::run)
        .isInstanceOf(CancellationException.class)
        .hasMessageContaining("nothing learned");
  }

  @Test
  void askingAboutWaitingRidersChangesNothing() {
    Simulation busy = MARKET.vehicles(12).policy("trained");
    MenuPolicy asking =
        market -> {
          market.waitingRequests().forEach(market::cheapestCost);
          market.step();
          return busy.policy().menus(market);
        };
    assertThat(busy.policy(asking).run().log()).isEqualTo(busy.run().log());
  }

  @Test
  void aSavedPolicyRunsByNameAndItsPartsRunAlone() {
    Path file = folder.resolve("Mine.json");
    POLICY.save(file);
    Simulation other = MARKET.city(otherDay(1));
    Run run = other.policy(Policy.named("Trained:" + file)).run();
    assertThat(run.audit().violations()).isEmpty();
    assertThat(run.log()).isEqualTo(other.policy(POLICY).run().log());
    assertThat(run.toJson()).contains(Checksums.sha256(file));
    assertThat(POLICY.toJson()).contains("\"version\":\"" + Version.number());
    Policy fixed = Policy.fixed(0.3);
    List<List<Leg>> driven =
        Stream.of(
                fixed,
                fixed.withMatching(POLICY.matching()),
                fixed.withRepositioning(POLICY.repositioning()))
            .map(policy -> other.vehicles(12).policy(policy).run().legs())
            .toList();
    assertThat(driven).doesNotHaveDuplicates();
  }

  @Test
  void steppingItByHandGivesTheLogOfRun() {
    Simulation sparse =
        MARKET
            .city(
                City.of(
                    "sparse",
                    DAY.roads(),
                    DAY.requests().stream().filter(r -> r.origin() % 3 == 0).toList()))
            .vehicles(1)
            .policy(POLICY);
    Episode episode = sparse.start();
    while (episode.hasNext()) {
      episode.step(POLICY.menus(episode.market()));
    }
    assertThat(episode.finish().log()).isEqualTo(sparse.run().log());
  }

  @Test
  void warnsOfATrainingDayAndOfOtherRoads() {
    Simulation judged = MARKET.policy(POLICY);
    assertThat(judged.city(otherDay(1)).run().warnings()).isEmpty();
    City part = City.of("renamed", DAY.roads(), DAY.requests().subList(100, 200));
    City third =
        City.of(
            "third",
            DAY.roads(),
            DAY.requests().stream()
                .filter(r -> Draws.uniform(1, Draws.key(r.id())) < 0.3)
                .toList());
    for (City city : List.of(DAY, part, third)) {
      assertThat(judged.city(city).run().warnings())
          .singleElement()
          .asString()
          .contains("a day that it was trained on");
    }
    assertThat(judged.city(Towns.random(2, 50, 2400)).run().warnings())
        .singleElement()
        .asString()
        .contains("other roads");
  }

  @Test
  void aDamagedFileGetsAPlainMessage() throws IOException {
    Path file = folder.resolve("policy.json");
    POLICY.save(file);
    String whole = Files.readString(file);
    Map.of(
            whole.substring(0, 300),
            "truncated",
            "[]",
            "not a trained policy",
            whole.replaceFirst("\"formatVersion\" ?: 2", "\"formatVersion\": 3"),
            "Upgrade",
            whole.replace("matching-haste", "matching-sofa"),
            "matching-sofa",
            whole.replaceFirst("(\"matching-value\" ?:) [^,]*", "$1 -1e9"),
            "the weight is -1",
            whole.replaceFirst("(\"riderNetwork\" ?: \").", "$1"),
            "weights are damaged")
        .forEach(
            (text, complaint) -> {
              assertThat(file.toFile().delete()).isTrue();
              AtomicFiles.write(file, text);
              assertThatThrownBy(() -> TrainedPolicy.read(file))
                  .isInstanceOf(InputException.class)
                  .hasMessageContaining("policy.json")
                  .hasMessageContaining(complaint);
            });
  }

  @Test
  void laterRequestsDoNotChangeItsOffers() {
    Simulation fromNodes =
        MARKET.rules(MARKET.rules().with(Rule.FLEET_START, "nodes")).policy(POLICY);
    List<Ride> early =
        fromNodes.city(City.of("early", DAY.roads(), DAY.requests().subList(0, 300))).run().log();
    assertThat(fromNodes.run().log().subList(0, 290).stream().map(Ride::discount))
        .containsExactlyElementsOf(early.subList(0, 290).stream().map(Ride::discount).toList());
  }
}
