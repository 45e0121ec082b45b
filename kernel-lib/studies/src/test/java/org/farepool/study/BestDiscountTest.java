package org.farepool.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.farepool.city.City;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.farepool.study.internal.run.Execution;
import org.farepool.study.internal.stats.Family;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With G = θ − 0.4 and vehicles for all, revenue peaks near 0.7, far outside 0.2 to 0.5. */
class BestDiscountTest {
  @TempDir Path folder;
  private City town;
  private Study study;

  @BeforeEach
  void writeTheTown() {
    town = City.read(Town.write(folder.resolve("town"), 400));
    study =
        Study.of(town)
            .vehicles(40)
            .policies()
            .seeds(1)
            .rule("acceptance-a", 0)
            .rule("acceptance-b", 1)
            .rule("acceptance-c", -0.4);
  }

  @Test
  void theWholeRangeInUseIsSearched() {
    Rules rules =
        Rules.defaults().with("acceptance-a", 0).with("acceptance-b", 1).with("acceptance-c", -0.4);
    Simulation simulation = Simulation.of(town).vehicles(40).rules(rules);
    String best =
        IntStream.rangeClosed(0, 20)
            .mapToObj(i -> simulation.policy(Policy.fixed(i / 20.0)).run())
            .max(Comparator.comparingDouble(Run::revenuePerVehicle))
            .orElseThrow()
            .policyName();

    StudyResults results = study.rule("discount-high", 0.9).policies("fixed:0.6").run();
    assertThat(results.gains().getString(0, "baseline")).isEqualTo(best).isNotEqualTo("fixed:0.5");
    assertThat(results.policies()).containsExactly("best fixed", "fixed:0.6");
    assertThat(results.notes())
        .contains("\"best fixed\" was sought among discounts from 0.2 to 0.9.");
  }

  @Test
  void theSearchGoesOutwardAndShardsAndMergesDoTheSame() throws Exception {
    StudyResults results = study.run(folder.resolve("whole"));
    double best = Family.discount(results.gains().getString(0, "baseline"));
    assertThat(best).isGreaterThan(0.55);
    assertThat(results.comparison().row(0).getDouble("fixed_sought_to"))
        .isEqualTo(Family.discount(Family.FIXED.neighbours(Family.FIXED.member(best)).get(1)));
    assertThat(String.join(" ", results.notes()))
        .contains("outside the range")
        .doesNotContain("missed");

    Path shards = folder.resolve("shards");
    assertThat(
            study.runShard(shards, 0, 2).finishedRuns()
                + study.runShard(shards, 1, 2).finishedRuns())
        .isEqualTo(results.finishedRuns());
    assertSameFiles(shards);

    try (Stream<Path> saved = Files.list(shards.resolve("runs"))) {
      for (Path run : saved.toList()) {
        if (Files.readString(run).contains("fixed:0.55")) {
          Files.delete(run);
        }
      }
    }
    assertThat(unfinishedShards(shards)).containsExactly(0);
    study.merge(shards);
    assertThat(unfinishedShards(shards)).isEmpty();
    assertSameFiles(shards);
    StudyResults.read(shards).save(folder.resolve("copy"));
    assertSameFiles(folder.resolve("copy"));
  }

  @Test
  void aFamilyOfOnesOwnIsSearchedAlikeAndCanBeTheBaseline() {
    Study withTwin = study.plusFamily("twin", Policy::fixed);
    StudyResults results = withTwin.run();
    String best = results.gains().getString(0, "baseline");

    assertThat(results.policies()).containsExactly("best fixed", "best twin");
    var gains = results.where("policy", "best twin").against("best twin").gains();
    assertThat(gains.getString(0, "baseline")).isEqualTo(best.replace("fixed", "twin"));
    assertThat(gains.getString(0, "best fixed")).isEqualTo("+0.0");
    assertThatThrownBy(() -> withTwin.plusFamily("Twin", Policy::fixed))
        .hasMessageContaining("case");
    assertThatThrownBy(() -> withTwin.plusPolicy("twin:0.3", Policy.rgds()))
        .hasMessageContaining("twin:0.3");
    assertThatThrownBy(() -> study.plusFamily("fixed", Policy::fixed))
        .hasMessageContaining("cannot be called");
  }

  private List<Integer> unfinishedShards(Path out) {
    try (Execution execution = study.start(out)) {
      return execution.unfinishedShards(2);
    }
  }

  private void assertSameFiles(Path other) {
    for (String name : List.of("runs.csv", "comparison.csv", "results.json")) {
      assertThat(other.resolve(name)).hasSameBinaryContentAs(folder.resolve("whole").resolve(name));
    }
  }
}
