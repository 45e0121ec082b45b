package org.farepool.plot;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.Answer;
import org.farepool.choice.Band;
import org.farepool.choice.DiscountRange;
import org.farepool.choice.Survey;
import org.farepool.choice.SurveyFit;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;

/** Charts of a survey and of the acceptance curve fitted to it. */
public final class SurveyPlots {
  private static final String DISCOUNT = "Discount (%)";
  private static final String ACCEPTING = "Riders who accept (%)";

  private SurveyPlots() {}

  /** How many valid respondents gave each answer. */
  public static CategoryChart answers(SurveyFit fit) {
    CategoryChart chart =
        Style.categories(title("Answers", fit), "Least discount required (%)", "Respondents");
    List<Answer> answers = List.of(Answer.values());
    Style.bars(
        chart,
        "answers",
        answers.stream().map(Answer::label).toList(),
        answers.stream().mapToDouble(fit::count).toArray(),
        Colors.BLUE);
    chart.getStyler().setLegendVisible(false);
    return chart;
  }

  /** The observed shares, the fit with its 95% bootstrap band, and for 40% the paper's curve. */
  public static XYChart fit(SurveyFit fit) {
    XYChart chart = Style.xy(title("Acceptance", fit), DISCOUNT, ACCEPTING);
    Band band = fit.band();
    double[] axis = percents(x -> x);
    Style.band(chart, "95% band", axis, percents(band::low), percents(band::high), Colors.BLUE);
    Style.line(chart, "quadratic fit", axis, percents(fit.curve()::probability), Colors.BLUE);
    if (fit.detourPercent() == 40) {
      double[] paper = percents(AcceptanceCurve.paper()::probability);
      Style.dashed(chart, "the paper's curve", axis, paper, Colors.GREY);
    }
    observed(chart, "observed", fit, Colors.INK);
    return chart;
  }

  /** The observed shares and the fit for each detour. */
  public static XYChart detours(Survey survey) {
    String title = "Acceptance by detour" + (survey.isSynthetic() ? " (synthetic answers)" : "");
    XYChart chart = Style.xy(title, DISCOUNT, ACCEPTING);
    for (int i = 0; i < survey.detourPercents().size(); i++) {
      SurveyFit fit = survey.fit(survey.detourPercents().get(i));
      String name = fit.detourPercent() + "% detour";
      Style.line(
          chart, name, percents(x -> x), percents(fit.curve()::probability), Colors.series(i));
      observed(chart, name + ", observed", fit, Colors.series(i)).setShowInLegend(false);
    }
    return chart;
  }

  /**
   * What one rider is expected to yield at each discount, with the best discount marked.
   *
   * @param costPercents for each line, what serving the rider costs as a percentage of the fare
   */
  public static XYChart expectedYield(AcceptanceCurve curve, int... costPercents) {
    XYChart chart = Style.xy("What one rider yields", DISCOUNT, "Expected utility (% of fare)");
    int[] costs =
        costPercents.length == 0 ? new int[] {0} : Arrays.stream(costPercents).distinct().toArray();
    for (int i = 0; i < costs.length; i++) {
      double cost = costs[i] / 100.0;
      DoubleUnaryOperator utility = x -> curve.probability(x) * Math.max(0, 1 - x - cost);
      String name = "cost " + costs[i] + "% of fare";
      Style.line(chart, name, percents(x -> x), percents(utility), Colors.series(i));
      double best = curve.bestDiscount(new DiscountRange(0, 1), cost);
      double peak = 100 * utility.applyAsDouble(best);
      Style.point(chart, name + ", best", 100 * best, peak, Colors.series(i))
          .setShowInLegend(false);
    }
    return chart;
  }

  private static XYSeries observed(XYChart chart, String name, SurveyFit fit, Color color) {
    double[] discounts = Arrays.stream(fit.discounts()).map(x -> 100 * x).toArray();
    double[] shares = Arrays.stream(fit.acceptedShares()).map(x -> 100 * x).toArray();
    return Style.points(chart, name, discounts, shares, color);
  }

  /** A function of the discount at 0%, 1%, …, 100%, as percentages. */
  private static double[] percents(DoubleUnaryOperator function) {
    return IntStream.rangeClosed(0, 100)
        .mapToDouble(percent -> 100 * function.applyAsDouble(percent / 100.0))
        .toArray();
  }

  private static String title(String subject, SurveyFit fit) {
    return "%s for a detour of %s%% (%s %srespondents)"
        .formatted(
            subject, fit.detourPercent(), fit.valid(), fit.isSynthetic() ? "synthetic " : "");
  }
}
