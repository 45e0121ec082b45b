package org.farepool.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.city.City;
import org.farepool.internal.Json;
import org.farepool.internal.Numbers;
import org.farepool.internal.table.TextTable;
import org.farepool.simulation.MixedLogit;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.farepool.simulation.TrainedPolicy;
import org.farepool.step.Step;
import org.farepool.study.Analysis;
import org.farepool.study.Study;
import org.farepool.study.StudyResults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** What the releases saved opens whole: saved again, it holds every field and cell that it had. */
class SavedFilesTest {
  private static final Path RELEASE = Path.of("src/test/resources/release-0.1.0");
  private static final Path SECOND = Path.of("src/test/resources/release-9da3289");
  private static final Path THIRD = Path.of("src/test/resources/release-53efcfd");

  @TempDir Path folder;

  @Test
  void aStepOpensWhole() {
    Step step = Step.read(RELEASE.resolve("step.json"));
    assertThat(step.evaluate(0.3, 0.4).expectedUtility()).isCloseTo(11.42284016435, within(1e-9));
    step.save(folder.resolve("step.json"));
    assertHolds(Json.read(folder.resolve("step.json")), Json.read(RELEASE.resolve("step.json")));
  }

  @Test
  void aRunOpensWholeAndPassesItsAudit() {
    Path saved = RELEASE.resolve("run");
    Run run = Run.read(saved);
    assertThat(run.audit(City.read(RELEASE.resolve("synthetic-town"))).passed()).isTrue();
    assertThat(Analysis.of(run).riders().rowCount()).isEqualTo(13);
    assertThat(Analysis.of(run).discountByTime(60).column("mean_own_discount").isMissing(0))
        .isTrue();
    run.save(folder);
    assertHolds(
        Json.read(folder.resolve("summary.json")), Json.read(saved.resolve("summary.json")));
    assertHolds(folder, saved, "trips.csv", "vehicle");
    assertHolds(folder, saved, "legs.csv", "vehicle");
  }

  @Test
  void aStudyOpensWholeAndGainsWhatItsColumnsAllow() {
    Path saved = RELEASE.resolve("study");
    StudyResults results = StudyResults.read(saved);
    results.save(folder);
    assertHolds(
        Json.read(folder.resolve("results.json")), Json.read(saved.resolve("results.json")));
    assertHolds(folder, saved, "runs.csv", "policy");
    assertHolds(folder, saved, "comparison.csv", "policy");

    Row rgds = StudyResults.read(folder).runs().row(14);
    assertThat(rgds.getDouble("abandoned_share")).isCloseTo(1 / 14.0, within(1e-11));
    assertThat(rgds.getDouble("net_revenue_per_vehicle")).isEqualTo(47.0830164193);
    assertThat(rgds.isMissing("unservable_offers")).isTrue();
  }

  @Test
  void aStudysRunsAreNeverMixedWithThoseOfAnotherBuild() throws IOException {
    Path saved = RELEASE.resolve("study");
    Path out = folder.resolve("out");
    try (Stream<Path> files = Files.walk(saved)) {
      for (Path file : files.toList()) {
        Files.copy(file, out.resolve(saved.relativize(file)));
      }
    }
    var made = new AtomicLong();
    Study study =
        Study.read(RELEASE.resolve("study.json"))
            .progress((task, done, total) -> made.addAndGet(done == total ? total : 0));

    assertThatThrownBy(() -> study.merge(out))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("lacks 16 of", "another build");
    assertThat(out.resolve("runs.csv")).hasSameBinaryContentAs(saved.resolve("runs.csv"));
    assertThat(study.run(out).runs().rowCount()).isEqualTo(made.intValue()).isGreaterThan(15);
    assertThat(out.resolve("previous/runs.csv")).hasSameBinaryContentAs(saved.resolve("runs.csv"));
  }

  @Test
  void aStepWithSoloRidesOpensWhole() {
    Step step = Step.read(THIRD.resolve("step.json"));
    assertThat(step.evaluate(0.3, 0.4).expectedUtility()).isCloseTo(20.52224296435, within(1e-9));
    step.save(folder.resolve("step.json"));
    assertHolds(Json.read(folder.resolve("step.json")), Json.read(THIRD.resolve("step.json")));
  }

  @Test
  void ridersEstimatesOpenWhole() {
    assertThat(MixedLogit.read(THIRD.resolve("estimates.json")))
        .isEqualTo(
            new MixedLogit(
                List.of(
                    new MixedLogit.Tastes(0.6, 12, 2, 1.1, 0.05),
                    new MixedLogit.Tastes(0.4, 24, 0, 1.3, 0)),
                0.5,
                2,
                240));
  }

  @Test
  void anOlderStudyHasItsNetRevenueAsProfitAndNoAccounts() {
    Table runs = StudyResults.read(SECOND.resolve("study")).runs();
    assertThat(runs.doubleColumn("profit_per_vehicle").asList())
        .isEqualTo(runs.doubleColumn("net_revenue_per_vehicle").asList());
    assertThat(List.of("rider_surplus", "carried_km", "co2_kg", "served_solo", "not_offered"))
        .allMatch(name -> runs.column(name).countMissing() == runs.rowCount());
  }

  static List<Path> laterReleases() {
    return List.of(SECOND, THIRD);
  }

  static Stream<Path> laterRuns() {
    return laterReleases().stream()
        .flatMap(release -> Stream.of(release.resolve("run"), release.resolve("trained-run")));
  }

  @ParameterizedTest
  @MethodSource("laterRuns")
  void aRunOfALaterReleaseOpensWholeAndPassesItsAudit(Path saved) {
    Run run = Run.read(saved);
    assertThat(run.audit(City.read(RELEASE.resolve("synthetic-town"))).passed()).isTrue();
    run.save(folder);
    assertHolds(
        Json.read(folder.resolve("summary.json")), Json.read(saved.resolve("summary.json")));
    assertHolds(folder, saved, "trips.csv", "vehicle");
    assertHolds(folder, saved, "legs.csv", "vehicle");
  }

  @ParameterizedTest
  @MethodSource("laterReleases")
  void aStudyOfALaterReleaseOpensWhole(Path release) {
    Path saved = release.resolve("study");
    StudyResults.read(saved).save(folder);
    assertHolds(
        Json.read(folder.resolve("results.json")), Json.read(saved.resolve("results.json")));
    assertHolds(folder, saved, "runs.csv", "policy");
    assertHolds(folder, saved, "comparison.csv", "policy");
  }

  @ParameterizedTest
  @MethodSource("laterReleases")
  void aTrainedPolicyOpensWhole(Path release) {
    TrainedPolicy.read(release.resolve("policy.json")).save(folder.resolve("policy.json"));
    assertHolds(
        Json.read(folder.resolve("policy.json")), Json.read(release.resolve("policy.json")));
  }

  @ParameterizedTest
  @MethodSource("laterReleases")
  void aTrainedPolicyStillGivesTheTripLogThatItGave(Path release) {
    Simulation.of(City.read(RELEASE.resolve("synthetic-town")))
        .vehicles(3)
        .capacity(3)
        .rules(Rules.defaults().with("abandonment-cost", 10).with("patience-seconds", 180))
        .policy(TrainedPolicy.read(release.resolve("policy.json")))
        .seed(2)
        .run()
        .save(folder);
    for (String file : List.of("trips.csv", "legs.csv")) {
      assertHolds(
          folder,
          release.resolve("trained-run"),
          file,
          "vehicle",
          (later, released) -> assertThat(later).isEqualTo(released));
    }
  }

  private static void assertHolds(Json later, Json released) {
    if (released.isObject()) {
      released.fields().entrySet().stream()
          .filter(field -> !field.getKey().startsWith("format"))
          .forEach(field -> assertHolds(later.get(field.getKey()), field.getValue()));
    } else if (released.isList()) {
      assertThat(later.list()).hasSameSizeAs(released.list());
      for (int i = 0; i < released.list().size(); i++) {
        assertHolds(later.list().get(i), released.list().get(i));
      }
    } else {
      assertSame(later.text(), released.text(), "a field");
    }
  }

  private static void assertHolds(Path later, Path released, String file, String key) {
    assertHolds(later, released, file, key, (now, then) -> assertSame(now, then, file));
  }

  private static void assertHolds(
      Path later, Path released, String file, String key, BiConsumer<String, String> sameCell) {
    try (TextTable old = TextTable.open(released.resolve(file), key);
        TextTable again = TextTable.open(later.resolve(file), key)) {
      List<String> columns = old.header();
      assertThat(again.header()).containsSubsequence(columns);
      while (old.next()) {
        assertThat(again.next()).isTrue();
        for (String name : columns) {
          String now = again.text(again.column(name));
          String then = old.text(old.column(name));
          if (name.matches(".*_gain_pct_(low|high)")) {
            // The releases left the error of the baseline's mean out of these intervals.
            assertThat(now.isEmpty()).as(name).isEqualTo(then.isEmpty());
          } else {
            sameCell.accept(now, then);
          }
        }
      }
      assertThat(again.next()).isFalse();
    }
  }

  private static void assertSame(String later, String released, String what) {
    double number = Numbers.parse(released);
    if (Double.isNaN(number)) {
      assertThat(later).as(what).isEqualTo(released);
    } else {
      assertThat(Numbers.parse(later)).as(what).isCloseTo(number, within(1e-8));
    }
  }
}
