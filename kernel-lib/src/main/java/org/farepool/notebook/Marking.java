package org.farepool.notebook;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.farepool.plot.internal.Ranges;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;

/** What a student is told about an answer. It never gives the right one away. */
final class Marking {
  private static final int FEWEST_POINTS = 3;

  private Marking() {}

  static String verdict(boolean answered, boolean right, String hint) {
    if (!answered) {
      return "Not answered yet. Put your answer in this cell and run it again.";
    }
    return right ? "✓ Right." : "✗ Not yet. " + hint;
  }

  static String function(
      DoubleUnaryOperator answer,
      DoubleUnaryOperator expected,
      List<? extends Number> points,
      double tolerance,
      String hint) {
    double[] at = Ranges.array(points);
    double[] given = Arrays.stream(at).map(answer).toArray();
    boolean answered = !Arrays.stream(given).allMatch(Double::isNaN);
    for (int i = 0; i < at.length; i++) {
      if (!(Math.abs(given[i] - expected.applyAsDouble(at[i])) <= tolerance)) {
        String yours =
            "At %s yours gives %s. "
                .formatted(TableDisplay.rounded(at[i]), TableDisplay.rounded(given[i]));
        return verdict(answered, false, yours + hint);
      }
    }
    return verdict(answered, true, hint);
  }

  static String chart(XYChart answer, DoubleUnaryOperator expected, double tolerance, String hint) {
    var series = answer.getSeriesCollection();
    return verdict(
        !series.isEmpty(), series.stream().anyMatch(s -> follows(s, expected, tolerance)), hint);
  }

  private static boolean follows(XYSeries series, DoubleUnaryOperator expected, double tolerance) {
    double[] x = series.getXData();
    double[] y = series.getYData();
    return x.length >= FEWEST_POINTS
        && IntStream.range(0, x.length)
            .allMatch(i -> Math.abs(y[i] - expected.applyAsDouble(x[i])) <= tolerance);
  }
}
