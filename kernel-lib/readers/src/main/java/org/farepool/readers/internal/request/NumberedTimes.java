package org.farepool.readers.internal.request;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.farepool.city.internal.Findings;
import org.farepool.internal.Numbers;
import org.farepool.readers.internal.common.NumericTime;
import org.farepool.readers.internal.common.TimeOfDay;

/**
 * Watches times that are plain numbers, read as seconds, for signs that they are something else.
 */
final class NumberedTimes {
  private static final int ENOUGH = 10;
  private static final double LAST_MINUTE = 30 * 60;
  private static final double LAST_HHMM = 2959;

  private final Set<Double> distinct = new HashSet<>();
  private long count;
  private double min = Double.POSITIVE_INFINITY;
  private double max;
  private long hhmm;
  private long hhmmss;
  private boolean wholeMinutes = true;
  private boolean leadingZero;

  void see(double number, String text) {
    count++;
    min = Math.min(min, number);
    max = Math.max(max, number);
    if (distinct.size() < ENOUGH) {
      distinct.add(number);
    }
    hhmm += Double.isNaN(NumericTime.HHMM.seconds(number)) ? 0 : 1;
    hhmmss +=
        number != Math.rint(number) || Double.isNaN(NumericTime.HHMMSS.seconds(number)) ? 0 : 1;
    wholeMinutes &= number % 60 == 0;
    leadingZero |= number >= 1 && text.startsWith("0");
  }

  boolean isUsed() {
    return count > 0;
  }

  /** A few small numbers near zero are taken for a small test, in seconds. */
  void review(String column, Findings findings) {
    boolean telling = leadingZero || count >= ENOUGH || (count > 1 && min >= 240);
    var others = new ArrayList<NumericTime>();
    if (max >= 100 && max <= LAST_HHMM && isNearlyAll(hhmm)) {
      others.add(NumericTime.HHMM);
    }
    if (max > 0 && max <= 24) {
      others.add(NumericTime.HOURS);
    }
    if (max > 0
        && max <= (others.contains(NumericTime.HHMM) ? 24 * 60 : LAST_MINUTE)
        && !leadingZero) {
      others.add(NumericTime.MINUTES);
    }
    boolean unlikelyByChance = distinct.size() >= 4 && !wholeMinutes;
    if (max > LAST_HHMM
        && isNearlyAll(hhmmss)
        && (leadingZero || min > TimeOfDay.DAY || (max >= 10_000 && unlikelyByChance))) {
      others.add(NumericTime.HHMMSS);
    }
    if (telling && !others.isEmpty()) {
      findings.warn(
          "%s runs from %s to %s, which as seconds is %s to %s. %sIf they are seconds, --time-unit seconds confirms it."
              .formatted(
                  column,
                  Numbers.shortest(min),
                  Numbers.shortest(max),
                  Findings.clock(min),
                  Findings.clock(max),
                  others.stream().map(this::advice).collect(Collectors.joining())));
    }
  }

  private boolean isNearlyAll(long some) {
    return 100 * some >= 99 * count;
  }

  private String advice(NumericTime unit) {
    double first = unit.seconds(min);
    double last = unit.seconds(max);
    return Double.isNaN(first + last)
        ? "They also fit --time-unit %s. ".formatted(unit)
        : "With --time-unit %s it would be %s to %s. "
            .formatted(unit, Findings.clock(first), Findings.clock(last));
  }
}
