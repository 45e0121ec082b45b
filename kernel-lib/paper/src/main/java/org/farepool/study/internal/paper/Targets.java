package org.farepool.study.internal.paper;

import static org.farepool.study.internal.paper.Ledger.POOLING_KM;
import static org.farepool.study.internal.paper.Ledger.POOLING_SIZE;
import static org.farepool.study.internal.results.Result.REVENUE;
import static org.farepool.study.internal.results.Result.SERVICE_RATE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.farepool.study.internal.stats.Family;
import org.farepool.study.internal.stats.Observations;

/** The 20 figures of the paper's best fixed discount. No other policy's figure gets past here. */
public final class Targets {
  private static final double REVENUE_TOLERANCE = 0.05;

  /** One step of the best discount moves the service rate by about as much. */
  private static final double OTHER_TOLERANCE = 0.15;

  /** A published figure, which is a mean over some markets. */
  public record Target(String figure, List<PaperMarket> markets, double paper) {
    /** Our figure on each day or seed, from each market's baseline. */
    public Observations ours(Function<PaperMarket, Series> baselines) {
      return Observations.across(markets, market -> baselines.apply(market).values(figure));
    }

    /** Ours over the paper's, less 1, on each day or seed. */
    public Observations errors(Function<PaperMarket, Series> baselines) {
      Observations ours = ours(baselines);
      return Observations.of(ours.values().keySet(), one -> ours.at(one) / paper - 1);
    }

    double error(Function<PaperMarket, Series> baselines) {
      return errors(baselines).meanOfRuns();
    }

    boolean isRevenue() {
      return figure.equals(REVENUE);
    }
  }

  private final List<Target> all = new ArrayList<>();

  /** Reads them from Tables 3 and 4. */
  public Targets() {
    for (var row : Published.earnings()) {
      if (row.policy().equals(Family.FIXED.label())) {
        all.add(new Target(REVENUE, List.of(row.market()), row.revenue()));
        all.add(new Target(SERVICE_RATE, List.of(row.market()), row.serviceRate()));
      }
    }
    for (var row : Published.pooling()) {
      if (row.policy().equals(Family.FIXED.label())) {
        var markets = PaperMarket.ALL.stream().filter(m -> m.capacity() == row.capacity()).toList();
        all.add(new Target(POOLING_SIZE, markets, row.size()));
        all.add(new Target(POOLING_KM, markets, row.km()));
      }
    }
  }

  /** In the order of the paper's tables. */
  public List<Target> all() {
    return List.copyOf(all);
  }

  /** The target of a market's revenue. */
  Target revenue(PaperMarket market) {
    return all.stream()
        .filter(target -> target.isRevenue() && target.markets().contains(market))
        .findFirst()
        .orElseThrow();
  }

  /** The root mean square of the errors, each in units of its tolerance. */
  public double misfit(Function<PaperMarket, Series> baselines) {
    return Math.sqrt(
        all.stream()
            .mapToDouble(
                t -> t.error(baselines) / (t.isRevenue() ? REVENUE_TOLERANCE : OTHER_TOLERANCE))
            .map(error -> error * error)
            .average()
            .orElseThrow());
  }

  /** The error in a market's revenue that is furthest from 0. */
  public double worstRevenueError(Function<PaperMarket, Series> baselines) {
    return PaperMarket.ALL.stream()
        .map(market -> revenue(market).error(baselines))
        .max(Comparator.comparingDouble(Math::abs))
        .orElseThrow();
  }
}
