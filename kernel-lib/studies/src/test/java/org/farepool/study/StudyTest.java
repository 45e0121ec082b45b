package org.farepool.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.farepool.InputException;
import org.farepool.city.City;
import org.farepool.city.ReadOptions;
import org.farepool.internal.AtomicFiles;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

class StudyTest {
  @TempDir Path folder;
  private Path file;
  private Path out;
  private Study study;

  @BeforeEach
  void writeTheStudy() {
    file = Town.study(folder, "town");
    out = folder.resolve("out");
    study = Study.read(file);
  }

  @Test
  void eachRowIsTheRunThatItNames() {
    City town = City.read(folder.resolve("town"));
    Table runs = study.capacities(1, 3).rule("patience_seconds", 30, 600).run().runs();

    assertThat(runs.columnNames())
        .startsWith(
            "city",
            "vehicles",
            "capacity",
            "policy",
            "seed",
            "revenue_per_vehicle",
            "service_rate");
    assertThat(runs.rowCount()).isEqualTo(2 * 2 * 8 * 2);
    for (Row row : runs) {
      Run run =
          Simulation.of(town)
              .vehicles(row.getInt("vehicles"))
              .capacity(row.getInt("capacity"))
              .rules(Rules.defaults().with("patience-seconds", row.getString("patience_seconds")))
              .policy(Policy.named(row.getString("policy")))
              .seed(row.getLong("seed"))
              .run();
      assertThat(row.getDouble("revenue_per_vehicle"))
          .isCloseTo(run.revenuePerVehicle(), within(1e-8));
      assertThat(row.getDouble("service_rate")).isCloseTo(run.serviceRate(), within(1e-11));
    }
  }

  @Test
  void threadsShardsAndReadingBackChangeNoByte() {
    study.threads(1).run(out);
    study.threads(4).run(folder.resolve("threads"));
    Path shards = folder.resolve("shards");
    study.runShard(shards, 2, 3);
    study.runShard(shards, 0, 3);
    assertThatThrownBy(() -> study.merge(shards)).hasMessageContaining("lacks 5 of the study's 16");
    assertThat(shards.resolve("runs.csv")).doesNotExist();
    study.runShard(shards, 1, 3);
    StudyResults.read(out).save(folder.resolve("copy"));

    for (String other : List.of("threads", "shards", "copy")) {
      for (String name : List.of("runs.csv", "comparison.csv", "results.json")) {
        assertThat(folder.resolve(other).resolve(name)).hasSameBinaryContentAs(out.resolve(name));
      }
    }
  }

  @Test
  void reusesARunOnlyIfNothingThatDecidesItChanged() throws IOException {
    assertThat(runsMade(study)).isEqualTo(16);
    assertThat(runsMade(study)).isZero();
    assertThat(runsMade(study.rule("speed-mps", 8))).isZero();
    assertThat(runsMade(study.seeds(3))).isEqualTo(8);
    assertThat(runsMade(study.rule("speed-mps", 9))).isEqualTo(16);
    assertThat(runsMade(study.capacities(2))).isEqualTo(16);

    Path edges = folder.resolve("town/edges.csv");
    Files.writeString(edges, Files.readString(edges).replaceFirst("450", "451"));
    assertThat(runsMade(study)).isEqualTo(16);
    Town.write(folder.resolve("town"), 149);
    assertThat(runsMade(study)).isEqualTo(16);
  }

  @Test
  void runsAgainWhatIsDamaged() throws IOException {
    StudyResults first = study.run(out);
    try (Stream<Path> saved = Files.list(out.resolve("runs"))) {
      Files.writeString(saved.findFirst().orElseThrow(), "{\"format\": 1, \"fig");
    }
    assertThat(runsMade(study)).isEqualTo(1);
    assertThat(first.includes(StudyResults.read(out))).isTrue();
    assertThat(first.includes(study.seeds(1).run())).isTrue();
    assertThat(first.includes(study.seeds(3).run())).isFalse();
    Town.write(folder.resolve("town"), 149);
    assertThat(first.includes(study.run())).isFalse();
  }

  @Test
  void reusesAnOwnPolicyOnlyByItsVersion() {
    Policy own = Policy.perRequest((request, market) -> 0.31);
    study.run(out);
    assertThat(runsMade(study.plusPolicy("mine", own))).isEqualTo(2);
    assertThat(runsMade(study.plusPolicy("mine", own))).isEqualTo(2);
    assertThat(runsMade(study.plusPolicy("mine", own, "a"))).isEqualTo(2);
    assertThat(runsMade(study.plusPolicy("mine", own, "a"))).isZero();
    assertThat(runsMade(study.plusPolicy("mine", own, "b"))).isEqualTo(2);
    assertThatThrownBy(() -> study.plusPolicy("fixed:0.3", own)).isInstanceOf(InputException.class);
  }

  @Test
  void aFailingRunLosesNoOtherAndIsTriedAgain() {
    var broken = new AtomicBoolean(true);
    Policy flaky =
        Policy.perRequest(
            (request, market) -> {
              if (broken.getAndSet(false)) {
                throw new StackOverflowError("deep,\n\"down\"");
              }
              return 0.3;
            });
    Study withFlaky = study.plusPolicy("=flaky()", flaky, "1");

    assertThat(withFlaky.run(out).runs().rowCount()).isEqualTo(17);
    Row failure = StudyResults.read(out).failures().row(0);
    assertThat(failure.getString("policy")).isEqualTo("=flaky()");
    assertThat(failure.getString("error")).contains("deep");
    assertThat(out.resolve("comparison.csv")).content().doesNotContain(",=flaky");
    assertThat(runsMade(withFlaky)).isEqualTo(1);
    assertThat(out.resolve("failures.csv")).doesNotExist();
  }

  @Test
  void resumesAfterAnInterruptAndShowsNoStaleResultsMeanwhile() {
    study.seeds(1).run(out);
    Thread caller = Thread.currentThread();
    var stop = new AtomicBoolean(true);
    Policy stopButton =
        Policy.perRequest(
            (request, market) -> {
              if (stop.getAndSet(false)) {
                caller.interrupt();
                while (!Thread.currentThread().isInterrupted()) {
                  Thread.onSpinWait();
                }
              }
              return 0.3;
            });
    Study stopped =
        study.vehicles(5).policies("lookahead:0.3").plusPolicy("stop", stopButton, "1").threads(1);

    assertThatThrownBy(() -> stopped.run(out)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isFalse();
    assertThat(out.resolve("runs.csv")).doesNotExist();
    assertThat(out.resolve("previous/runs.csv")).exists();
    assertThat(runsMade(stopped)).isEqualTo(17);
  }

  @Test
  void keepsLogsOnRequest() {
    study.run(out);
    assertThat(runsMade(study.keepLogs(true))).isEqualTo(16);
    Row row = StudyResults.read(out).runs().row(15);
    assertThat(Run.read(out.resolve(row.getString("folder"))).revenuePerVehicle())
        .isCloseTo(row.getDouble("revenue_per_vehicle"), within(1e-6));
  }

  @Test
  void aFileMayUseShortFormsAndNameItsOwnCities() {
    AtomicFiles.write(
        file,
        """
        // A comment.
        {"Cities": ["town", {"name": "again", "network": "town", "requests": "town/requests.csv"}],
         "vehicles": 3, "policies": [], "seeds": [7], "speedMps": 10,
         "rules": {"repositioning": ["stay", "Demand"]},}
        """);
    Table runs = Study.read(file).run().runs();
    assertThat(runs.rowCount()).isEqualTo(2 * 2 * 7);
    assertThat(runs.stringColumn("city").asSet()).containsExactlyInAnyOrder("town", "again");
    assertThat(runs.stringColumn("repositioning").asSet())
        .containsExactlyInAnyOrder("stay", "demand");
    assertThat(runs.getString(0, "speed_mps")).isEqualTo("10");
  }

  @Test
  void readingOptionsApplyAndANetworkAloneIsRefused() throws IOException {
    study.run(out);
    AtomicFiles.write(
        file,
        "{\"cities\": {\"city\": \"town\", \"window\": \"16:00-16:30\"}, \"vehicles\": 4, \"policies\": [], \"seeds\": 1}");
    assertThat(Study.read(file).run(out).runs().longColumn("requests").max())
        .isBetween(50.0, 100.0);

    Files.delete(folder.resolve("town/requests.csv"));
    assertThatThrownBy(() -> study.run(out)).hasMessageContaining("requests");
    assertThat(out.resolve("runs.csv")).exists();
  }

  @Test
  void aBadFileIsRefusedWithItsLineAndValue() {
    assertRefused("\"vehicle\": [1]", "no field", "vehicle");
    assertRefused("\"vehicles\": [0]", "vehicles include 0");
    assertRefused("\"seeds\": [1, 1]", "1 twice");
    assertRefused("\"days\": [2, 2]", "2 twice");
    assertRefused("\"days\": [0]", "days include 0");
    assertRefused("\"seeds\": 0", "seeds is 0");
    assertRefused("\"policies\": [\"fixed:0.3\", \"fixed:0.30\"]", "fixed:0.3 twice");
    assertRefused("\"policies\": \"rdgs\"", "rdgs");
    assertRefused("\"rules\": {\"speed-mps\": -1}", "speed-mps", "-1");
    assertRefused("\"format\": 2", "newer");
  }

  @Test
  void aPolicyOfOnesOwnOutlivesTheList() {
    Study own = study.plusPolicy("mine", Policy.fixed(0.31)).policies("fixed:0.32");
    assertThat(own.run().policies()).containsExactly("best fixed", "fixed:0.32", "mine");
    assertThat(own.plannedRuns()).isEqualTo(18);
    assertThat(own)
        .hasToString(
            "Study[cities town; vehicles 4; capacities 4; policies best fixed, fixed:0.32, mine; seeds 1, 2]");
  }

  @Test
  void namesThatTheTablesWouldConfuseAreRefusedAtOnceInAnyOrder() {
    Policy any = Policy.fixed(0.31);
    List<ThrowingCallable> clashes =
        List.of(
            () -> study.plusPolicy("Mine", any).plusPolicy("mine", any),
            () -> study.plusPolicy("mine ", any).plusPolicy("mine", any),
            () -> study.plusPolicy("RGDS", any).policies("rgds"),
            () -> study.plusPolicy("Repositioning", any).rule("repositioning", "stay"),
            () -> study.rule("speed-mps", 9).plusPolicy("speed_mps", any),
            () -> study.plusPolicy("Baseline abandoned %", any),
            () -> study.plusPolicy(" City", any));
    clashes.forEach(clash -> assertThatThrownBy(clash).isInstanceOf(InputException.class));
  }

  @Test
  void everySeedRunsOnEveryDay() {
    AtomicFiles.write(
        file,
        """
        {"cities": {"city": "chengdu-like", "window": "17:00-17:03"},
         "vehicles": 20, "policies": [], "days": [2, 5], "seeds": 2}
        """);
    Study.read(file).run(out);
    StudyResults results = StudyResults.read(out);
    Table runs = results.where("policy", "fixed:0.2").runs().first(4);
    assertThat(runs.intColumn("day").asIntArray()).containsExactly(2, 2, 5, 5);
    City fifth = City.named("chengdu-like", ReadOptions.defaults().window("17:00", "17:03").day(5));
    Run run = Simulation.of(fifth).vehicles(20).policy(Policy.fixed(0.2)).seed(2).run();
    assertThat(runs.row(3).getDouble("revenue_per_vehicle"))
        .isPositive()
        .isCloseTo(run.revenuePerVehicle(), within(1e-8));
    assertThat(results.notes().get(0)).contains("2 days");
    assertThatThrownBy(() -> study.days(2).run(out)).hasMessageContaining("not generated");
  }

  private void assertRefused(String field, String... words) {
    AtomicFiles.write(file, "{\"cities\": \"town\",\n" + field + "}");
    assertThatThrownBy(() -> Study.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("study.json, line 2")
        .hasMessageContainingAll(words);
  }

  private long runsMade(Study changed) {
    var made = new AtomicLong();
    changed.progress((task, done, total) -> made.set(done)).run(out);
    return made.get();
  }
}
