package org.farepool.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.city.City;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.farepool.study.internal.claims.CityClaims;
import org.farepool.study.internal.claims.Claim;
import org.farepool.study.internal.claims.OfferClaims;
import org.farepool.study.internal.claims.SolverClaims;
import org.farepool.study.internal.claims.TheoryClaims;
import org.farepool.study.internal.claims.Verdict;
import org.farepool.study.internal.paper.FitSearch;
import org.farepool.study.internal.paper.PaperMarket;
import org.farepool.study.internal.report.TableBuilder;
import org.farepool.study.internal.results.Replicate;
import tech.tablesaw.api.Table;

/** A verdict on each of the paper's claims, computed or marked as argued. */
public final class PaperClaims {
  private static final int STEPS_OF_EACH_SIZE = 20;
  private static final List<Replicate> DAYS = FitSearch.UNSEEN.subList(0, 3);

  private final List<Claim> claims;

  PaperClaims(List<Claim> claims) {
    this.claims = List.copyOf(claims);
  }

  /**
   * Tests them all, in about 20 seconds. The gains in the cities come from the {@link
   * SpecificationCurve#bundled() stored curve}, and everything else is computed afresh.
   */
  public static PaperClaims judge() {
    var curve = SpecificationCurve.bundled();
    var claims = new ArrayList<>(new CityClaims(curve.ofRgds(), curve.ofRins()).all());
    claims.addAll(new OfferClaims(runsOfRgds()).all());
    claims.add(
        new Claim(
            "The acceptance curve fits its survey with R² = 0.981",
            Verdict.UNDECIDED,
            "argued",
            "The answers are private."));
    claims.addAll(new SolverClaims(STEPS_OF_EACH_SIZE).all());
    claims.addAll(new TheoryClaims().all());
    return new PaperClaims(claims);
  }

  /** A row for each {@code claim}, with its {@code verdict, basis} and {@code evidence}. */
  public Table table() {
    return new TableBuilder<>("The paper's claims (our cities are synthetic)", claims)
        .text("claim", Claim::text)
        .text("verdict", claim -> claim.verdict().toString())
        .text("basis", Claim::basis)
        .text("evidence", Claim::evidence)
        .table();
  }

  /** The verdict on the one claim whose text contains some words, such as "Theorem 3". */
  public String verdict(String words) {
    String wanted = words.toLowerCase(Locale.ROOT);
    List<Claim> found =
        claims.stream().filter(c -> c.text().toLowerCase(Locale.ROOT).contains(wanted)).toList();
    if (found.size() != 1) {
      throw new InputException(
          "%s claims contain \"%s\". Give words that are in one claim of table()."
              .formatted(found.size(), words));
    }
    return found.get(0).verdict().toString();
  }

  @Override
  public String toString() {
    return table().printAll();
  }

  private static List<List<Run>> runsOfRgds() {
    Progress progress = Progress.standard();
    var days = new ArrayList<List<Run>>();
    var cities = PaperMarket.ALL.stream().map(PaperMarket::city).distinct().map(City::named);
    List<City> loaded = cities.toList();
    for (Replicate day : DAYS) {
      var runs = new ArrayList<Run>();
      for (City city : loaded) {
        var evening =
            Simulation.of(city.day(day.day()))
                .rules(Rules.preset("paper-fit"))
                .seed(day.seed())
                .progress(Progress.silent());
        PaperMarket.ALL.stream()
            .filter(market -> market.city().equals(city.name()))
            .forEach(m -> runs.add(evening.vehicles(m.vehicles()).capacity(m.capacity()).run()));
      }
      days.add(runs);
      progress.update("Days of RGDS", days.size(), DAYS.size());
    }
    return days;
  }
}
