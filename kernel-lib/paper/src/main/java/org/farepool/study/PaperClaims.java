package org.farepool.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.internal.TableBuilder;
import org.farepool.simulation.Ride;
import org.farepool.simulation.Rules;
import org.farepool.study.internal.claims.CityClaims;
import org.farepool.study.internal.claims.Claim;
import org.farepool.study.internal.claims.SolverClaims;
import org.farepool.study.internal.claims.TheoryClaims;
import org.farepool.study.internal.paper.FitSearch;
import org.farepool.study.internal.paper.Ledger;
import org.farepool.study.internal.paper.PaperMarket;
import org.farepool.study.internal.results.Replicate;
import tech.tablesaw.api.Table;

/** A verdict on each of the paper's claims, computed or argued. Notebook 09 has the arguments. */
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
    var claims = new ArrayList<>(new CityClaims(curve.ofRgds(), curve.ofRins(), offers()).all());
    claims.add(
        Claim.unmeasured(
            "The acceptance curve fits its survey with R² = 0.981",
            "The survey's answers are private."));
    claims.addAll(new SolverClaims(STEPS_OF_EACH_SIZE).all());
    claims.addAll(new TheoryClaims().all());
    return new PaperClaims(claims);
  }

  /** A row for each {@code claim}, with its {@code verdict, basis} and {@code evidence}. */
  public Table table() {
    return new TableBuilder<>("The paper's claims (our cities are synthetic)", claims)
        .text("claim", Claim::text)
        .text("verdict", Claim::verdict)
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
    return found.get(0).verdict();
  }

  @Override
  public String toString() {
    return table().printAll();
  }

  /** Each day's requests under RGDS and paper-fit, from all markets together. */
  private static List<List<Ride>> offers() {
    var ledger = new Ledger();
    var days = new ArrayList<List<Ride>>();
    for (Replicate day : DAYS) {
      days.add(
          PaperMarket.ALL.stream()
              .map(market -> new Ledger.Key(Rules.preset("paper-fit"), market, day, "rgds"))
              .flatMap(key -> ledger.run(key).log().stream())
              .toList());
      Progress.standard().update("Days of RGDS", days.size(), DAYS.size());
    }
    return days;
  }
}
