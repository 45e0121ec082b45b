package org.farepool.study;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.internal.AtomicFiles;
import org.farepool.internal.TextFiles;
import org.farepool.simulation.Rules;
import org.farepool.study.internal.paper.FitSearch;
import org.farepool.study.internal.paper.Ledger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

class PaperFitTest {
  private static final PaperFit FIT = PaperFit.bundled();
  private static final String RUNS = TextFiles.bundled("studies/fit/runs.csv");

  @TempDir Path folder;

  @Tag("slow")
  @Test
  void thePresetAndTheStoredFilesAreWhatTheSearchGives() {
    assertThat(Rules.preset("paper-fit")).isEqualTo(FIT.rules());
    FIT.save(folder);
    for (String name : List.of("runs.csv", "candidates.csv", "errors.csv")) {
      assertThat(TextFiles.read(folder.resolve(name)))
          .isEqualTo(TextFiles.bundled("studies/fit/" + name));
    }
    assertThat(TextFiles.read(folder.resolve("preset.json")))
        .isEqualTo(TextFiles.bundled("presets/paper-fit.json"));
  }

  @Tag("slow")
  @Test
  void storedRunsRepeatAndAnAlteredOneIsNoticed() {
    assertThat(FIT.repeats(6)).isTrue();
    List<String> lines = RUNS.lines().limit(2).toList();
    write(lines.get(0) + "\n" + lines.get(1).replaceFirst("(fixed:[0-9.]+),", "$1,1") + "\n");
    assertThat(Ledger.read(folder).repeats(1)).isFalse();
    assertThatThrownBy(() -> FIT.repeats(0)).isInstanceOf(InputException.class);
  }

  @Tag("slow")
  @Test
  void theSearchNeedsOnlyThePapersFixedDiscountsAndNoDayThatJudgesIt() {
    assertThat(Ledger.bundled("fit").keys())
        .allMatch(key -> key.policy().matches("fixed:0\\.([234]5?|5)"));
    write(RUNS.lines().filter(line -> !line.contains(",201,fixed")).collect(joining("\n")));
    Ledger seen = Ledger.read(folder);
    assertThat(seen.keys()).allMatch(key -> key.replicate().day() < 10);
    assertThat(new FitSearch(seen, Progress.silent()).equalFits()).isEqualTo(FIT.equalFits());
    assertThatThrownBy(() -> PaperFit.read(folder)).hasMessageContaining("lacks the run");
  }

  @Test
  void theClimbFindsTheBaselineThatAStudyFindsByTryingEveryDiscount() {
    Table errors = FIT.errors();
    assertThat(errors.rowCount()).isEqualTo(20);
    double worst = 0;
    for (StudyResults market : StudyResults.paperFit().markets()) {
      Table rows = market.comparison();
      Row best = rows.where(rows.stringColumn("policy").isEqualTo("best fixed")).row(0);
      String name =
          "%s %s×%s"
              .formatted(best.getString("city"), best.getInt("vehicles"), best.getInt("capacity"));
      Row ours = errors.where(errors.stringColumn("market").isEqualTo(name)).row(0);
      double revenue = best.getDouble("revenue_per_vehicle");
      assertThat(ours.getString("best_fixed")).isEqualTo(best.getString("stands_for"));
      assertThat(ours.getDouble("ours")).isCloseTo(revenue, within(1e-3));
      worst = Math.max(worst, Math.abs(100 * revenue / ours.getDouble("paper") - 100));
    }
    assertThat(FIT.worstRevenueErrorPercent()).isCloseTo(worst, within(1e-3));
  }

  @Tag("slow")
  @Test
  void aSliceOfTheStoredStudyRepeats() {
    Study slice =
        Study.paperFit().cities("chengdu-like").vehicles(100).capacities(2).days(List.of(11));
    assertThat(StudyResults.paperFit().includes(slice.run())).isTrue();
  }

  @Test
  void thePapersMeanGainsFollowFromItsTable() {
    assertThat(PaperTables.meanGainPercent("rgds")).isCloseTo(5.2, within(0.05));
    assertThat(PaperTables.meanGainPercent("rins")).isCloseTo(2.7, within(0.05));
    assertThatThrownBy(() -> PaperTables.meanGainPercent("sp")).hasMessageContaining("rgds");
  }

  private void write(String runs) {
    AtomicFiles.write(folder.resolve("runs.csv"), runs);
  }
}
