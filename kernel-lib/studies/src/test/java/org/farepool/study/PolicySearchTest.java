package org.farepool.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.farepool.Progress;
import org.farepool.city.City;
import org.farepool.internal.AtomicFiles;
import org.farepool.simulation.Matching;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Repositioning;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Simulation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

class PolicySearchTest {
  @TempDir Path folder;
  private City town;

  @BeforeEach
  void writeTheTown() {
    town = City.read(Town.write(folder.resolve("town"), 150));
  }

  /** One seed of so small a town makes the profit very rough. No discount above 0.6 pays here. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "2, abandonment-cost=10",
    "12, cost-per-km=1",
    "3, max-wait-seconds=240 abandonment-cost=5",
    "2, riders=logit abandonment-cost=10",
    "3, riders=washington cost-per-km=1 abandonment-cost=10",
    "8, solo-share=0.4 cost-per-km=1 patience-seconds=120"
  })
  void aFewDozenTriesComeCloseToTryingEverySimpleRule(int vehicles, String rules) {
    Simulation market = market(vehicles, rules);
    boolean sellsSolo = rules.contains("washington") || rules.contains("solo");
    var all = new ArrayList<Policy>(sellsSolo ? List.of(Policy.soloOnly()) : List.of());
    for (int a = -1; a <= 12; a++) {
      for (int b = -1; b <= 12; b++) {
        double servable = a < 0 ? Double.NaN : a / 20.0;
        double otherwise = b < 0 ? Double.NaN : b / 20.0;
        all.add(Policy.twoPrice(servable, otherwise));
        if (sellsSolo) {
          all.add(Policy.pooledOnly(servable, otherwise));
        }
      }
    }
    double most = all.stream().mapToDouble(rule -> profit(market, rule)).max().orElseThrow();

    PolicySearch.Best best = PolicySearch.on(market).best("best simple");
    assertThat(best.profitPerVehicle()).isBetween(0.97 * most, most + 1e-6);
    assertThat(best.tried()).hasSizeLessThan(75);
    assertThat(best.tried().containsKey("simple solo-only")).isEqualTo(sellsSolo);
    Policy named = Policy.named(best.policy().name().replace("simple ", ""));
    assertThat(profit(market, named)).isCloseTo(best.profitPerVehicle(), within(1e-6));
  }

  @Tag("slow")
  @Test
  void aStudyFindsTheSameRuleInShardsAndNamesIt() {
    Path file = folder.resolve("study.json");
    AtomicFiles.write(
        file,
        """
        {"cities": "town", "vehicles": 3, "seeds": 1, "policies": "fixed:0.3", "baseline": "best simple",
         "rules": {"riders": "classes", "step-seconds": 60, "repositioning": "stay"}}""");
    Study study = Study.read(file).progress(Progress.silent());
    Path out = folder.resolve("out");
    study.runShard(out, 0, 2);
    study.runShard(out, 1, 2);
    StudyResults results = StudyResults.read(out);
    PolicySearch.Best best = PolicySearch.on(market(3, "riders=classes")).best("Best simple");

    assertThat(results.baseline()).isEqualTo("the best simple rule");
    assertThat(results.policies()).containsExactly("best fixed", "fixed:0.3", "best simple");
    assertThat(results.gains().getString(0, "baseline")).isEqualTo(best.policy().name());
    assertThat(results.summary().stringColumn("policy"))
        .contains("best simple (%s)".formatted(best.policy().name().replace("simple ", "")));
    Table runs = results.runs();
    assertThat(runs.stringColumn("policy").asList())
        .filteredOn(name -> name.startsWith("simple "))
        .containsExactlyElementsOf(best.tried().keySet())
        .contains("simple pooled-only:0.3,none");
    assertThat(results.notes()).anyMatch(note -> note.contains("flow repositioning"));
    assertThat(results.toString()).doesNotContain("brings its own", "not tried");
    assertThat(results.where("policy", "best simple").against("best fixed").gains().columnNames())
        .contains("best simple");

    var rerun = new ArrayList<String>();
    StudyResults resumed = study.progress((task, done, total) -> rerun.add(task)).run(out);
    assertThat(rerun).isEmpty();
    assertThat(resumed).hasToString(results.toString());
  }

  @Test
  void aChangeHoldsForEveryMember() {
    Simulation market = market(3, "cost-per-km=1");
    PolicySearch.Best best =
        PolicySearch.on(market.seed(1), market.seed(2))
            .best(
                "best fixed",
                fixed ->
                    fixed.withMatching(Matching::route).withRepositioning(Repositioning::flow));

    assertThat(best.tried()).hasSizeGreaterThan(6).containsKey(best.policy().name());
    best.tried()
        .forEach(
            (name, found) -> {
              Policy fixed = Policy.named(name);
              double mean = (profit(market.seed(1), fixed) + profit(market.seed(2), fixed)) / 2;
              assertThat(found).isCloseTo(mean, within(1e-6));
              assertThat(found).isLessThanOrEqualTo(best.profitPerVehicle());
            });
  }

  @Test
  void itStopsWhenInterruptedAndRefusesWhatItCannotSearch() {
    PolicySearch search = PolicySearch.on(market(3, "cost-per-km=1"));
    Progress stop = (task, done, total) -> Thread.currentThread().interrupt();
    assertThatThrownBy(() -> search.progress(stop).best("best simple"))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> search.best("best guess")).hasMessageContaining("best simple");
    assertThatThrownBy(() -> search.threads(0)).hasMessageContaining("1 or more");
    assertThatThrownBy(PolicySearch::on).hasMessageContaining("no market");
    assertThatThrownBy(() -> Study.of(town).plusFamily("simple fixed", Policy::fixed))
        .hasMessageContaining("cannot be called");
  }

  private Simulation market(int vehicles, String changes) {
    Rules rules = Rules.defaults().with("step-seconds", 60);
    for (String change : changes.split(" ", -1)) {
      String[] parts = change.split("=", -1);
      rules = rules.with(parts[0], parts[1]);
    }
    return Simulation.of(town).vehicles(vehicles).rules(rules);
  }

  private static double profit(Simulation market, Policy prices) {
    Rules rules = market.rules().with("matching", "route").with("repositioning", "flow");
    return market.rules(rules).policy(prices).run().profitPerVehicle();
  }
}
