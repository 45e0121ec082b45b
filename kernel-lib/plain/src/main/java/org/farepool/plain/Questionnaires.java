package org.farepool.plain;

import java.util.Comparator;
import java.util.List;
import org.ojalgo.matrix.MatrixR064;

/**
 * The survey of Appendix A. It asks for the least discount that would make up for a detour.
 *
 * @param answers for each respondent, one of the {@link #BOXES} for each of the five detours
 */
public record Questionnaires(List<List<String>> answers) {
  /** The detours that are asked about, as percentages of the direct distance. */
  public static final List<Integer> DETOURS = List.of(10, 20, 30, 40, 50);

  /** The boxes that a respondent can tick, in percent, from the least demanding to the most. */
  public static final List<String> BOXES =
      List.of("<5", "5-10", "10-15", "15-20", "20-30", "30-40", ">40", "never");

  /** The upper end of each box but "never". Whoever ticked the box surely accepts this discount. */
  public static final List<Double> THRESHOLDS = List.of(0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 1.0);

  /** Copies the answers, and refuses a questionnaire that is not filled in. */
  public Questionnaires {
    answers = answers.stream().map(List::copyOf).toList();
    for (List<String> ticked : answers) {
      if (ticked.size() != DETOURS.size() || !BOXES.containsAll(ticked)) {
        throw new IllegalArgumentException(
            "A respondent answered %s. Give five answers out of %s.".formatted(ticked, BOXES));
      }
    }
  }

  /** The screening of Appendix A. It drops whoever asks for less as the detour grows. */
  public Questionnaires screened() {
    return new Questionnaires(answers.stream().filter(Questionnaires::neverFalls).toList());
  }

  private static boolean neverFalls(List<String> ticked) {
    return ticked.equals(ticked.stream().sorted(Comparator.comparing(BOXES::indexOf)).toList());
  }

  /** The points of Appendix A's figure: the share who accept each of the {@link #THRESHOLDS}. */
  public double[] acceptedShares(int detourPercent) {
    int question = DETOURS.indexOf(detourPercent);
    if (question < 0 || answers.isEmpty()) {
      throw new IllegalArgumentException(
          "Nobody answered for a detour of %s%%. Give some answers, and a detour out of %s."
              .formatted(detourPercent, DETOURS));
    }
    double[] shares = new double[THRESHOLDS.size()];
    for (List<String> ticked : answers) {
      // A respondent accepts the threshold of their own box, and every higher one.
      for (int box = BOXES.indexOf(ticked.get(question)); box < shares.length; box++) {
        shares[box] += 1.0 / answers.size();
      }
    }
    return shares;
  }

  /** The fit of Appendix A: the quadratic through those points with the least squared error. */
  public Curve fit(int detourPercent) {
    var powers = MatrixR064.FACTORY.newDenseBuilder(THRESHOLDS.size(), 3);
    for (int point = 0; point < THRESHOLDS.size(); point++) {
      double discount = THRESHOLDS.get(point);
      powers.set(point, 0, discount * discount);
      powers.set(point, 1, discount);
      powers.set(point, 2, 1.0);
    }
    // Seven equations in three unknowns have no solution, so ojAlgo gives the nearest.
    MatrixR064 abc = powers.get().solve(MatrixR064.FACTORY.column(acceptedShares(detourPercent)));
    return new Curve(abc.doubleValue(0), abc.doubleValue(1), abc.doubleValue(2));
  }
}
