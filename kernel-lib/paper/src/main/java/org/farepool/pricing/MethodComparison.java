package org.farepool.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.internal.Draws;
import org.farepool.internal.MeanInterval;
import org.farepool.internal.Numbers;
import org.farepool.internal.TableBuilder;
import org.farepool.internal.TextFiles;
import org.farepool.internal.table.TextTable;
import org.farepool.pricing.internal.Arguments;
import org.farepool.step.RandomSteps;
import org.farepool.step.Step;
import tech.tablesaw.api.Table;

/**
 * The paper's Table 2 on fresh steps: every method on random steps of its nine sizes.
 *
 * <p>A gap is how far a method's expected utility lies below the best that any method found for the
 * step. {@code sp} is among them, and proves how far that best can lie below the optimum.
 */
public final class MethodComparison {
  private static final List<String> METHODS =
      List.of("rp-co", "rp", "rins", "rgds", "ascent", "sp");

  private record Trial(String size, String method, double gap, double provenGap, double seconds) {}

  /** The rows of the paper's table by size, each by column. */
  private final Map<String, Map<String, Double>> published = readPublished();

  private final List<Trial> trials = new ArrayList<>();

  private MethodComparison() {}

  /**
   * Runs the comparison. Nearly all the time goes to {@code sp} on the largest sizes.
   *
   * @param sp the certified method, whose gap sets how tightly the optimum is proven
   */
  public static MethodComparison run(int stepsPerSize, long seed, CertifiedSp sp) {
    Arguments.requireAtLeast("number of steps of each size", stepsPerSize, 2);
    var comparison = new MethodComparison();
    Progress progress = Progress.standard();
    int total = comparison.published.size() * stepsPerSize;
    for (int i = 0; i < total; i++) {
      String size = comparison.sizes().get(i / stepsPerSize);
      int[] counts = Arrays.stream(size.split(",")).mapToInt(Integer::parseInt).toArray();
      long stepSeed = Draws.mix(Draws.mix(seed, i / stepsPerSize), i % stepsPerSize);
      comparison.add(size, RandomSteps.single(counts[0], counts[1], counts[2], stepSeed), sp);
      progress.update("Steps priced", i + 1, total);
    }
    return comparison;
  }

  /** The sizes as "waiting,new,vehicles". */
  public List<String> sizes() {
    return List.copyOf(published.keySet());
  }

  /** A method's mean gap at one size, or at {@code "all"}. */
  public double gapPercent(String method, String size) {
    return statistics(method, size, Trial::gap).getMean();
  }

  /** The half-width of the 95% interval of {@link #gapPercent}. */
  public double marginPercent(String method, String size) {
    return MeanInterval.of(statistics(method, size, Trial::gap).getValues()).halfWidth();
  }

  /** The most by which the best found can lie below the optimum, on any step. */
  public double provenPercent() {
    return statistics("sp", "all", Trial::provenGap).getMax();
  }

  /** Mean gaps in percent with their 95% intervals, beside the paper's gaps to its own SP. */
  public Table gaps() {
    var sizes = new ArrayList<>(sizes());
    sizes.add("all");
    var table = new TableBuilder<>("Gap to the optimum (%)", sizes).text("size", size -> size);
    for (String method : METHODS.subList(0, METHODS.indexOf("sp"))) {
      table.text(
          method,
          size ->
              Numbers.fixed(gapPercent(method, size), 2)
                  + " ± "
                  + Numbers.fixed(marginPercent(method, size), 2));
    }
    return table
        .number("paper rins", size -> paper(size, "rins_gap_percent"))
        .number("paper rgds", size -> paper(size, "rgds_gap_percent"))
        .table();
  }

  /** Median times in milliseconds as measured in this run, beside the paper's on its machine. */
  public Table times() {
    var table = new TableBuilder<>("Time for one step (ms)", sizes()).text("size", size -> size);
    for (String method : METHODS) {
      table.number(
          method,
          size ->
              Math.round(1e5 * statistics(method, size, Trial::seconds).getPercentile(50)) / 100.0);
    }
    return table
        .number("paper rp", size -> 1000 * paper(size, "rp_seconds"))
        .number("paper rgds", size -> 1000 * paper(size, "rgds_rap_rs_seconds"))
        .number("paper sp", size -> 1000 * paper(size, "sp_seconds"))
        .table();
  }

  private void add(String size, Step step, CertifiedSp sp) {
    var pricings = new ArrayList<Pricing>();
    var seconds = new ArrayList<Double>();
    for (String name : METHODS) {
      PricingMethod method = name.equals("sp") ? sp : PricingMethod.named(name);
      Step unprepared = step.toBuilder().build();
      long start = System.nanoTime();
      pricings.add(method.price(unprepared));
      seconds.add((System.nanoTime() - start) / 1e9);
    }
    double best = pricings.stream().mapToDouble(Pricing::expectedUtility).max().orElseThrow();
    for (int i = 0; i < pricings.size(); i++) {
      double gap = 100 * (1 - pricings.get(i).expectedUtility() / best);
      double proven = 100 * (pricings.get(i).upperBound().orElse(Double.NaN) / best - 1);
      trials.add(new Trial(size, METHODS.get(i), gap, proven, seconds.get(i)));
    }
  }

  private DescriptiveStatistics statistics(
      String method, String size, ToDoubleFunction<Trial> figure) {
    double[] values =
        trials.stream()
            .filter(trial -> trial.method.equals(method))
            .filter(trial -> size.equals("all") || trial.size.equals(size))
            .mapToDouble(figure)
            .toArray();
    if (values.length == 0) {
      throw new InputException(
          "The comparison has no %s at size %s. Choose from %s, and \"all\" or one of %s."
              .formatted(method, size, METHODS, String.join(" ", sizes())));
    }
    return new DescriptiveStatistics(values);
  }

  private double paper(String size, String column) {
    return published.getOrDefault(size, Map.of()).getOrDefault(column, Double.NaN);
  }

  private static Map<String, Map<String, Double>> readPublished() {
    Map<String, Map<String, Double>> rows = new LinkedHashMap<>();
    String name = "paper/table2.csv";
    try (TextTable table =
        TextTable.parse(TextFiles.bundled(name), name, "waiting", "new", "vehicles")) {
      while (table.next()) {
        Map<String, Double> figures = new LinkedHashMap<>();
        table.header().forEach(column -> figures.put(column, table.number(table.column(column))));
        rows.put(String.join(",", table.text(0), table.text(1), table.text(2)), figures);
      }
    }
    return rows;
  }
}
