package org.farepool.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.farepool.Progress;
import org.farepool.internal.AtomicFiles;
import org.farepool.internal.Json;
import org.farepool.internal.TableBuilder;
import org.farepool.simulation.Rules;
import org.farepool.study.internal.paper.FitSearch;
import org.farepool.study.internal.paper.FitSearch.Candidate;
import org.farepool.study.internal.paper.Ledger;
import org.farepool.study.internal.paper.OpenRules;
import org.farepool.study.internal.paper.PaperMarket;
import org.farepool.study.internal.paper.Series;
import org.farepool.study.internal.paper.Targets;
import org.farepool.study.internal.paper.Targets.Target;
import org.farepool.study.internal.report.ResultFiles;
import tech.tablesaw.api.Table;

/**
 * The rules that the paper leaves open, fitted on the synthetic cities to the 20 figures that it
 * gives for its best fixed discount. No figure or run of RINS or RGDS enters. The result is the
 * {@link Rules#preset preset} paper-fit.
 *
 * <p>A rule set's <i>misfit</i> is the root mean square of its 20 relative errors, with revenue in
 * units of 5% and the other figures in units of 15%.
 */
public final class PaperFit {
  private final Ledger ledger;
  private final FitSearch search;
  private final Targets targets = new Targets();
  private final Function<PaperMarket, Series> unseen;
  private final double worstRevenueError;

  private PaperFit(Ledger ledger, Progress progress) {
    this.ledger = ledger;
    search = new FitSearch(ledger, progress);
    unseen = search.baselines(search.equalFits().get(0), FitSearch.UNSEEN);
    worstRevenueError = Math.abs(targets.worstRevenueError(unseen));
  }

  /** Runs the whole search, which takes about ten minutes on one core. */
  public static PaperFit run() {
    return new PaperFit(new Ledger(), Progress.standard());
  }

  /** The stored fit. The search is replayed on its stored runs. */
  public static PaperFit bundled() {
    return new PaperFit(Ledger.bundled("fit"), Progress.silent());
  }

  /** The same for a folder that {@link #save} wrote. */
  public static PaperFit read(Path folder) {
    return new PaperFit(Ledger.read(folder), Progress.silent());
  }

  /** The finalist with the least misfit, its radius tuned to the worst market's revenue. */
  public Rules rules() {
    return equalFits().get(0);
  }

  /** {@link #rules()}, then the other finalists whose misfit is at most 1.2 times the least. */
  public List<Rules> equalFits() {
    return search.equalFits();
  }

  /**
   * Every rule set in the order tried, with its {@code round} and its {@code misfit} on one seed,
   * which is missing if it was dropped. The finalists and the radii follow, on more seeds.
   */
  public Table candidates() {
    var table = new TableBuilder<>(titled("Candidates"), search.candidates());
    return OpenRules.addColumns(table, Candidate::rules)
        .text("round", Candidate::round)
        .number("misfit", candidate -> TableBuilder.rounded(candidate.misfit()))
        .table();
  }

  /**
   * The 20 figures under {@link #rules()}, on eight days and a seed that the search never saw:
   * {@code figure, market, best_fixed, paper, ours}, and {@code error_pct} with its 95% interval.
   */
  public Table errors() {
    List<Target> all =
        Ledger.FIGURES.stream()
            .flatMap(figure -> targets.all().stream().filter(t -> t.figure().equals(figure)))
            .toList();
    return new TableBuilder<>(titled("The fit on unseen days"), all)
        .text("figure", Target::figure)
        .text(
            "market",
            t ->
                t.markets().size() == 1
                    ? t.markets().get(0).toString()
                    : "all with %s seats".formatted(t.markets().get(0).capacity()))
        .text(
            "best_fixed",
            t -> t.markets().size() == 1 ? unseen.apply(t.markets().get(0)).policy() : "")
        .number("paper", Target::paper)
        .number("ours", target -> TableBuilder.rounded(target.ours(unseen).mean()))
        .interval("error_pct", target -> target.errors(unseen).interval().percent())
        .table();
  }

  /** The size of the largest of the eight errors in revenue among {@link #errors()}, in percent. */
  public double worstRevenueErrorPercent() {
    return 100 * worstRevenueError;
  }

  /** Simulates some of its runs again, spread evenly, and tells whether every figure is equal. */
  public boolean repeats(int runs) {
    return ledger.repeats(runs);
  }

  /** Writes runs.csv, candidates.csv, errors.csv, and the rules as preset.json. */
  public void save(Path folder) {
    ledger.save(folder);
    ResultFiles.write(candidates(), folder.resolve("candidates.csv"));
    ResultFiles.write(errors(), folder.resolve("errors.csv"));
    AtomicFiles.write(folder.resolve("preset.json"), Json.pretty(OpenRules.of(rules())));
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "Of %d rule sets, tried in %d runs on the synthetic cities, %d fit about equally. The best"
            + " is %s. On unseen days its revenue is within %.1f%% of the paper's in every market.",
        search.ruleSetsTried(),
        ledger.keys().size(),
        equalFits().size(),
        OpenRules.of(rules()),
        worstRevenueErrorPercent());
  }

  private static String titled(String title) {
    return title + " (synthetic cities)";
  }
}
