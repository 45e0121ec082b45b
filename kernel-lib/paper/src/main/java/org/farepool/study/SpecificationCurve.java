package org.farepool.study;

import static org.farepool.internal.TableBuilder.rounded;
import static org.farepool.study.internal.paper.Ledger.OWN_DISCOUNT;
import static org.farepool.study.internal.paper.Ledger.UNSERVABLE_SHARE;
import static org.farepool.study.internal.results.Result.ABANDONED_SHARE;
import static org.farepool.study.internal.results.Result.REVENUE;
import static org.farepool.study.internal.results.Result.SERVICE_RATE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.choice.DiscountRange;
import org.farepool.internal.MeanInterval;
import org.farepool.internal.TableBuilder;
import org.farepool.simulation.Rules;
import org.farepool.study.internal.paper.FitSearch;
import org.farepool.study.internal.paper.Influence;
import org.farepool.study.internal.paper.Ledger;
import org.farepool.study.internal.paper.OpenRules;
import org.farepool.study.internal.paper.PaperMarket;
import org.farepool.study.internal.paper.Series;
import org.farepool.study.internal.paper.Specification;
import org.farepool.study.internal.report.ResultFiles;
import org.farepool.study.internal.results.Replicate;
import org.farepool.study.internal.stats.Family;
import tech.tablesaw.api.Table;

/**
 * RGDS's gain over the best fixed discount under every combination of three choices that the paper
 * leaves open: a rule set, the offer to an unservable request, and the discount range.
 *
 * <p>A gain is the mean over the paper's eight markets in the synthetic cities, with a 95% interval
 * over days that the {@link PaperFit fit} never saw. Each market's baseline is the best fixed
 * discount within the range in use.
 */
public final class SpecificationCurve {
  private static final List<Double> OFFERS = List.of(0.2, 0.3, 0.4);
  private static final List<DiscountRange> RANGES =
      List.of(DiscountRange.paper(), new DiscountRange(0.2, 0.4), new DiscountRange(0.1, 0.7));
  private static final List<Replicate> DAYS = FitSearch.UNSEEN.subList(0, 4);
  private static final int MOST_RULE_SETS = 26;

  private final Ledger ledger;
  private final List<Rules> ruleSets;
  private final Map<Specification, MeanInterval> gains = new HashMap<>();
  private final List<Specification> rgds = new ArrayList<>();
  private final List<Specification> rins = new ArrayList<>();

  private SpecificationCurve(Ledger ledger, List<Rules> ruleSets, Progress progress) {
    if (ruleSets.isEmpty()
        || ruleSets.size() > MOST_RULE_SETS
        || ruleSets.stream().distinct().count() < ruleSets.size()) {
      throw new InputException(
          "The curve has %s rule sets. Give from 1 to %s, each once."
              .formatted(ruleSets.size(), MOST_RULE_SETS));
    }
    this.ledger = ledger;
    this.ruleSets = List.copyOf(ruleSets);
    for (int i = 0; i < ruleSets.size(); i++) {
      Rules rules = ruleSets.get(i);
      var baselines = RANGES.stream().map(r -> Series.baselines(ledger, rules, r, DAYS)).toList();
      for (double offer : OFFERS) {
        for (int r = 0; r < RANGES.size(); r++) {
          var one = new Specification("rgds", name(i), offer, RANGES.get(r), baselines.get(r));
          rgds.add(one);
          if (i == 0 && r == 0) {
            rins.add(one.withPolicy("rins"));
          }
        }
      }
    }
    var all = new ArrayList<>(rgds);
    all.addAll(rins);
    for (Specification one : all) {
      gains.put(one, one.gains(REVENUE).interval());
      progress.update("Specifications", gains.size(), all.size());
    }
  }

  /** Runs the curve over rule sets such as {@link PaperFit#equalFits()}, in a minute or so each. */
  public static SpecificationCurve run(List<Rules> ruleSets) {
    return new SpecificationCurve(new Ledger(), ruleSets, Progress.standard());
  }

  /** The stored curve, over the rule sets that fit the paper about equally. */
  public static SpecificationCurve bundled() {
    return replayed(Ledger.bundled("curve"));
  }

  /** Reads a folder that {@link #save} wrote. */
  public static SpecificationCurve read(Path folder) {
    return replayed(Ledger.read(folder));
  }

  /** The rule sets, which the tables name A, B, … */
  public List<Rules> ruleSets() {
    return ruleSets;
  }

  /** A row for each {@code rule_set}, with the values of the open rules. */
  public Table ruleSetTable() {
    var table = new TableBuilder<>("The rule sets", ruleSets);
    table.text("rule_set", one -> name(ruleSets.indexOf(one)));
    return OpenRules.addColumns(table, rules -> rules).table();
  }

  /**
   * A row for each specification, from the least gain to the most: {@code rule_set,
   * unservable_offer, discount_range}, the intervals {@code revenue_gain_pct} and {@code
   * service_gain_pct}, the gains in the worst and the best market, the {@code abandoned_share}
   * beside the baseline's, the {@code unservable_share} of offers, and {@code mean_own_discount}.
   */
  public Table table() {
    return table("RGDS", rgds);
  }

  /** The same for RINS, under the first rule set and the range 0.2 to 0.5 only. */
  public Table rins() {
    return table("RINS", rins);
  }

  /**
   * A row for each {@code choice}, the strongest first: its {@code worst} and {@code best} value
   * with their mean gains, the {@code swing_points} between those, and its {@code variance_share}.
   */
  public Table influences() {
    return new TableBuilder<>("What moves the gain (synthetic cities)", Influence.of(rgds))
        .text("choice", Influence::choice)
        .text("worst", one -> one.worst().name())
        .interval("worst_gain_pct", one -> one.worst().gains().interval())
        .text("best", one -> one.best().name())
        .interval("best_gain_pct", one -> one.best().gains().interval())
        .interval("swing_points", Influence::swing)
        .number("variance_share", Influence::varianceShare)
        .table();
  }

  /** Simulates some of its runs again, spread evenly, and tells whether every figure is equal. */
  public boolean repeats(int runs) {
    return ledger.repeats(runs);
  }

  /** Writes runs.csv and specifications.csv. */
  public void save(Path folder) {
    ledger.save(folder);
    ResultFiles.write(table(), folder.resolve("specifications.csv"));
  }

  /** The range of the gain, and the choice that moves it most. */
  @Override
  public String toString() {
    List<MeanInterval> ranked = sorted(rgds).stream().map(this::gain).toList();
    List<Influence> influences = Influence.of(rgds);
    Function<Integer, String> choice = i -> influences.get(i).choice();
    Function<Integer, String> swing = i -> influences.get(i).swing().text("%.1f");
    return String.format(
        Locale.ROOT,
        "Over %d specifications on the synthetic cities, RGDS's gain in revenue runs from %s%% to"
            + " %s%%. It is clearly above 0 in %d and clearly below in %d.\nThe %s moves it most,"
            + " by %s points; the %s by %s, and the %s by %s.",
        ranked.size(),
        ranked.get(0).text("%+.1f"),
        ranked.get(ranked.size() - 1).text("%+.1f"),
        ranked.stream().filter(gain -> gain.low() > 0).count(),
        ranked.stream().filter(gain -> gain.high() < 0).count(),
        choice.apply(0),
        swing.apply(0),
        choice.apply(1),
        swing.apply(1),
        choice.apply(2),
        swing.apply(2));
  }

  List<Specification> ofRgds() {
    return List.copyOf(rgds);
  }

  List<Specification> ofRins() {
    return List.copyOf(rins);
  }

  private static String name(int ruleSet) {
    return Character.toString('A' + ruleSet);
  }

  /** The fixed discounts ran under the rule sets as they were given. */
  private static SpecificationCurve replayed(Ledger ledger) {
    List<Rules> ruleSets =
        ledger.keys().stream()
            .filter(key -> Family.FIXED.has(key.policy()))
            .map(Ledger.Key::rules)
            .distinct()
            .toList();
    return new SpecificationCurve(ledger, ruleSets, Progress.silent());
  }

  private Table table(String policy, List<Specification> all) {
    int last = PaperMarket.ALL.size() - 1;
    return new TableBuilder<>(policy + " over the best fixed (synthetic cities)", sorted(all))
        .text("rule_set", Specification::ruleSet)
        .number("unservable_offer", Specification::offer)
        .text("discount_range", Specification::rangeText)
        .interval("revenue_gain_pct", this::gain)
        .interval("service_gain_pct", one -> one.gains(SERVICE_RATE).interval())
        .number("worst_market_pct", one -> rounded(one.marketGains().get(0).mean()))
        .number("best_market_pct", one -> rounded(one.marketGains().get(last).mean()))
        .number("abandoned_share", one -> rounded(one.level(ABANDONED_SHARE)))
        .number("baseline_abandoned_share", one -> rounded(one.baselineLevel(ABANDONED_SHARE)))
        .number("unservable_share", one -> rounded(one.level(UNSERVABLE_SHARE)))
        .number("mean_own_discount", one -> rounded(one.level(OWN_DISCOUNT)))
        .table();
  }

  private List<Specification> sorted(List<Specification> all) {
    return all.stream().sorted(Comparator.comparingDouble(one -> gain(one).mean())).toList();
  }

  private MeanInterval gain(Specification one) {
    return Objects.requireNonNull(gains.get(one));
  }
}
