package org.farepool.study.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.farepool.internal.Numbers;
import org.farepool.study.internal.results.MarketKey;
import org.farepool.study.internal.results.Outcomes;
import org.farepool.study.internal.results.Result;
import org.farepool.study.internal.results.Trial;
import org.farepool.study.internal.stats.Contest;
import org.farepool.study.internal.stats.Family;
import org.farepool.study.internal.stats.Search;

/** What a reader of a study's tables must be told, in sentences. */
public final class Remarks {
  private Remarks() {}

  /** A family's search in one market that found a best. */
  private record Found(MarketKey market, Contest contest, Search search) {
    String best() {
      return search.best().get(0);
    }
  }

  /** Each kind of warning that a run gave, once. Those that differ only in numbers are one kind. */
  public static List<String> warnings(Outcomes outcomes) {
    Map<String, Map<Trial, String>> kinds = new LinkedHashMap<>();
    for (Result result : outcomes.results()) {
      for (String warning : result.warnings()) {
        if (Family.SIMPLE.has(result.trial().policy()) && warning.contains("brings its own")) {
          continue; // A simple rule is meant to, as the notes say.
        }
        String kind = warning.replaceAll("\\d+([.,]\\d+)*( \\p{L}+)?", "#");
        kinds
            .computeIfAbsent(kind, k -> new LinkedHashMap<>())
            .putIfAbsent(result.trial(), warning);
      }
    }
    var warnings = new ArrayList<String>();
    for (Map<Trial, String> runs : kinds.values()) {
      Map.Entry<Trial, String> first = runs.entrySet().iterator().next();
      warnings.add(
          "In %s of %s runs (the first: %s): %s"
              .formatted(runs.size(), outcomes.results().size(), first.getKey(), first.getValue()));
    }
    if (variesTheRivalsFare(outcomes)) {
      warnings.add(
          "The study varies the fares, and its riders' other way to travel charges the platform's own fare. So a higher fare loses no riders, and may bring more. Compare policies within one fare, and do not choose a fare by these results.");
    }
    return List.copyOf(warnings);
  }

  /** How the runs are paired and ranked, and how each best discount was found. */
  public static List<String> notes(Outcomes outcomes) {
    var notes = new ArrayList<String>();
    notes.add(
        outcomes.days() > 1
            ? "Runs are paired by day and seed. Each of the %s days is one observation: the mean of its seeds."
                .formatted(outcomes.days())
            : "Runs are paired by seed, and each seed is one observation. All have the same requests.");
    if (outcomes.measure().equals("profit")) {
      notes.add("Baselines are chosen and gains are measured by profit: revenue less all costs.");
    } else if (outcomes.chargesAbandonment()) {
      notes.add(
          "Baselines are chosen and gains are measured by revenue net of the abandonment cost.");
    }
    if (outcomes.provenance().containsKey(Outcomes.PART)) {
      notes.add(
          "These are only some of the study's days or seeds. The baseline and the best of each family were chosen again on them, and may differ from the whole study's. To keep a baseline, name its policy in against().");
    }
    Map<Family, List<Found>> searches = new LinkedHashMap<>();
    for (var market : Outcomes.byMarket(outcomes.results()).entrySet()) {
      var contest = new Contest(market.getValue());
      for (Family family : contest.families()) {
        var found = new Found(market.getKey(), contest, contest.search(family));
        if (!found.search().best().isEmpty()) {
          searches.computeIfAbsent(family, f -> new ArrayList<>()).add(found);
        }
      }
    }
    searches.forEach((family, markets) -> notes.add(sought(family, markets, outcomes)));
    return List.copyOf(notes);
  }

  private static boolean variesTheRivalsFare(Outcomes outcomes) {
    return Outcomes.byMarket(outcomes.results()).keySet().stream()
            .filter(outcomes::rivalChargesOwnFare)
            .map(m -> List.of(outcomes.rule(m, "base-fare"), outcomes.rule(m, "fare-per-km")))
            .distinct()
            .count()
        > 1;
  }

  private static String sought(Family family, List<Found> markets, Outcomes outcomes) {
    String unfinished =
        where(
                markets,
                found -> !found.search().untriedNeighbours().isEmpty(),
                "a discount next to it was not tried, so a better one may have been missed")
            + leftOut(family, markets);
    if (family.paired()) {
      String simple =
          " The simple rules use the route matching and the flow repositioning, whatever the rules say.";
      int most =
          markets.stream().mapToInt(m -> m.contest().discounts(family).size()).max().orElse(0);
      return "\"%s\" was sought by climbing until no pair one step away was better, in at most %s pairs a market. A better one may lie further off."
              .formatted(family.label(), most)
          + (family.equals(Family.SIMPLE) ? simple : "")
          + unfinished;
    }
    List<Double> tried =
        markets.stream().flatMap(m -> m.contest().discounts(family).stream()).sorted().toList();
    Predicate<Found> outside =
        search ->
            Family.discount(search.best()) < outcomes.rule(search.market(), "discount-low")
                || Family.discount(search.best()) > outcomes.rule(search.market(), "discount-high");
    return "\"%s\" was sought among discounts from %s to %s."
            .formatted(
                family.label(),
                Numbers.shortest(tried.get(0)),
                Numbers.shortest(tried.get(tried.size() - 1)))
        + where(markets, outside, "it lies outside the range that optimising policies may use")
        + unfinished;
  }

  private static String leftOut(Family family, List<Found> markets) {
    List<String> failed =
        markets.stream()
            .flatMap(
                m -> m.contest().leftOut(family::has).stream().map(p -> p + " in " + m.market()))
            .toList();
    return failed.isEmpty()
        ? ""
        : " Members with failed runs were left out of the contest (%s in all, the first: %s)."
            .formatted(failed.size(), failed.get(0));
  }

  private static String where(List<Found> markets, Predicate<Found> holds, String fact) {
    List<Found> found = markets.stream().filter(holds).toList();
    return found.isEmpty()
        ? ""
        : " In %s of %s markets %s (the first: %s in %s)."
            .formatted(
                found.size(), markets.size(), fact, found.get(0).best(), found.get(0).market());
  }
}
