package org.farepool.study.internal.paper;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.farepool.Progress;
import org.farepool.choice.DiscountRange;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.study.internal.results.Replicate;

/** The search for the open rules, from coarse to fine. It runs fixed discounts only. */
public final class FitSearch {
  private static final int DRAWS = 100;
  private static final int EXPANSIONS = 6;
  private static final int FINALISTS = 10;
  private static final double RADIUS_STEP_M = 50;

  /** A candidate is dropped at the first market whose revenue is further off than this. */
  private static final double HOPELESS = 0.10;

  /** A finalist fits about as well as the best if its misfit is at most this many times that. */
  private static final double ABOUT_EQUAL = 1.2;

  private static final List<Replicate> SCREENING = List.of(new Replicate(1, 1));
  private static final List<Replicate> FINAL =
      IntStream.rangeClosed(1, 4).mapToObj(seed -> new Replicate(1, seed)).toList();

  private static final List<Replicate> TUNING =
      Stream.concat(FINAL.stream(), days(2, 9, 101).stream()).toList();

  /** Days and a seed that the search never sees. */
  public static final List<Replicate> UNSEEN = days(10, 17, 201);

  /** A rule set with its misfit, which is NaN if it was dropped. */
  public record Candidate(Rules rules, String round, double misfit) {}

  private final Ledger ledger;
  private final Targets targets = new Targets();
  private final Map<Rules, Candidate> screened = new LinkedHashMap<>();
  private final List<Candidate> finalists = new ArrayList<>();
  private final Map<Rules, Candidate> tuned = new LinkedHashMap<>();
  private final Rules best;

  /** Searches, asking the ledger for each run. */
  public FitSearch(Ledger ledger, Progress progress) {
    this.ledger = ledger;
    screen(Rules.defaults(), "default");
    for (int draw = 1; draw <= DRAWS; draw++) {
      screen(OpenRules.drawn(draw), "drawn");
      progress.update("Fit, drawn rule sets", draw, DRAWS);
    }
    Set<Rules> expanded = new HashSet<>();
    while (expanded.size() < EXPANSIONS) {
      Rules next = ranked().stream().filter(r -> !expanded.contains(r)).findFirst().orElseThrow();
      expanded.add(next);
      OpenRules.neighbours(next).forEach(rules -> screen(rules, "neighbour"));
      progress.update("Fit, neighbours of the best", expanded.size(), EXPANSIONS);
    }
    for (Rules rules : ranked().subList(0, FINALISTS)) {
      finalists.add(new Candidate(rules, "final", targets.misfit(baselines(rules, FINAL))));
      progress.update("Fit, finalists", finalists.size(), FINALISTS);
    }
    finalists.sort(Comparator.comparingDouble(Candidate::misfit));
    best = withTunedRadius(finalists.get(0).rules());
  }

  /**
   * Every rule set in the order tried, with its misfit on one seed. The best of those follow,
   * ranked by their misfit on four seeds. Last comes the best finalist at each radius tried, with
   * its misfit on those seeds and eight more days.
   */
  public List<Candidate> candidates() {
    return Stream.of(screened.values(), finalists, tuned.values())
        .flatMap(Collection::stream)
        .toList();
  }

  /** How many rule sets were tried. The first radius is the finalist's own. */
  public int ruleSetsTried() {
    return screened.size() + tuned.size() - 1;
  }

  /** The best finalist with its radius tuned, then the others that fit about as well. */
  public List<Rules> equalFits() {
    Stream<Rules> others =
        finalists.stream()
            .skip(1)
            .filter(finalist -> finalist.misfit() <= ABOUT_EQUAL * finalists.get(0).misfit())
            .map(Candidate::rules);
    return Stream.concat(Stream.of(best), others).toList();
  }

  /** The paper's baseline in each market: the discount from 0.2 to 0.5 with the most revenue. */
  public Function<PaperMarket, Series> baselines(Rules rules, List<Replicate> on) {
    return Series.baselines(ledger, rules, DiscountRange.paper(), on);
  }

  private void screen(Rules rules, String round) {
    var baselines = baselines(rules, SCREENING);
    boolean hopeless =
        PaperMarket.ALL.stream()
            .anyMatch(market -> Math.abs(targets.revenue(market).error(baselines)) > HOPELESS);
    screened.putIfAbsent(
        rules, new Candidate(rules, round, hopeless ? Double.NaN : targets.misfit(baselines)));
  }

  /**
   * Revenue rises with the radius, so that is moved for as long as the worst market gains by it.
   */
  private Rules withTunedRadius(Rules rules) {
    double error = tuningError(rules);
    double radiusM = rules.number(Rule.MATCHING_RADIUS_M) - Math.signum(error) * RADIUS_STEP_M;
    Rules next = rules.with(Rule.MATCHING_RADIUS_M, radiusM);
    return Math.abs(tuningError(next)) < Math.abs(error) ? withTunedRadius(next) : rules;
  }

  private double tuningError(Rules rules) {
    var baselines = baselines(rules, TUNING);
    tuned.put(rules, new Candidate(rules, "radius", targets.misfit(baselines)));
    return targets.worstRevenueError(baselines);
  }

  private static List<Replicate> days(int first, int last, long seed) {
    return IntStream.rangeClosed(first, last).mapToObj(day -> new Replicate(day, seed)).toList();
  }

  private List<Rules> ranked() {
    return screened.values().stream()
        .filter(candidate -> !Double.isNaN(candidate.misfit()))
        .sorted(Comparator.comparingDouble(Candidate::misfit))
        .map(Candidate::rules)
        .toList();
  }
}
