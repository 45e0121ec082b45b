package org.farepool.simulation.internal.matching;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Counts a run's work, in memory that does not grow with its steps. */
@SuppressWarnings("EnumOrdinal") // No ordinal is stored.
public final class Tally {
  /** Decision times are counted in bins, each this many times as long as the one before. */
  private static final double BIN_RATIO = 1.01;

  private final long[] stepsByBin = new long[bin(Long.MAX_VALUE) + 1];
  private final long[] stepsByCap = new long[Cap.values().length];
  private long steps;
  private long cappedSteps;
  private long sampledPricings;
  private long approximatePricings;
  private long unservableOffers;
  private long worstNanos;

  public void priced(boolean isSampled, boolean isApproximate) {
    approximatePricings += isApproximate ? 1 : 0;
    sampledPricings += isSampled ? 1 : 0;
  }

  public void offered(boolean isUnservableOffer) {
    unservableOffers += isUnservableOffer ? 1 : 0;
  }

  /** Counts a step, with the caps that may have changed it. */
  public void decided(long nanos, Set<Cap> reached) {
    steps++;
    stepsByBin[bin(nanos)]++;
    worstNanos = Math.max(worstNanos, nanos);
    cappedSteps += reached.isEmpty() ? 0 : 1;
    reached.forEach(cap -> stepsByCap[cap.ordinal()]++);
  }

  /** The figures, under their names in the summary. */
  public Map<String, Double> figures(long vehicleSearches) {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("unservableOffers", (double) unservableOffers);
    figures.put("steps", (double) steps);
    figures.put("vehicleSearches", (double) vehicleSearches);
    figures.put("capsReached", (double) cappedSteps);
    for (Cap cap : Cap.values()) {
      figures.put(cap.figure, (double) stepsByCap[cap.ordinal()]);
    }
    figures.put("sampledPricings", (double) sampledPricings);
    figures.put("approximatePricings", (double) approximatePricings);
    figures.put("decisionMedianMs", quantileMs(0.5));
    figures.put("decisionP99Ms", quantileMs(0.99));
    figures.put("decisionWorstMs", Math.rint(worstNanos / 1e3) / 1e3);
    return figures;
  }

  /** A sentence for each cap that may have changed the result. */
  public List<String> warnings() {
    return Arrays.stream(Cap.values())
        .filter(cap -> stepsByCap[cap.ordinal()] > 0)
        .map(
            cap ->
                "A cap may have changed the result in %s of %s steps. %s to find out."
                    .formatted(stepsByCap[cap.ordinal()], steps, cap.remedy))
        .toList();
  }

  private double quantileMs(double share) {
    int bin = 0;
    for (long left = (long) Math.ceil(share * (double) steps); left > 0; bin++) {
      left -= stepsByBin[bin];
    }
    return Math.rint(Math.min((double) worstNanos, Math.pow(BIN_RATIO, bin)) / 1e3) / 1e3;
  }

  private static int bin(long nanos) {
    return (int) (Math.log((double) Math.max(1, nanos)) / Math.log(BIN_RATIO));
  }
}
