package org.farepool.readers.internal.network;

import java.util.function.Supplier;
import org.farepool.city.internal.Findings;
import org.farepool.internal.Numbers;
import org.farepool.readers.internal.common.Unit;
import org.jspecify.annotations.Nullable;

/** Gives each edge its travel time from what the file says, and reports on the lot. */
final class Speeds {
  private static final double MAX_SECONDS = 1e6;
  private static final double SLOWEST_TYPICAL_KPH = 5;
  private static final double FASTEST_TYPICAL_KPH = 140;

  private @Nullable Unit unit;
  private String example = "";
  private int edges;
  private int timed;
  private int byClass;
  private int bad;
  private double totalM;
  private double totalSeconds;

  /** Says that the file has times or speeds in a unit. */
  void expect(Unit unit) {
    this.unit = unit;
  }

  /** The edge's own time, else that by its speed, else that by its class; NaN if it has none. */
  double seconds(Measures given, double lengthM, Supplier<String> name) {
    edges++;
    double[] choices = {given.seconds(), given.speedMps(), given.defaultMps()};
    boolean sound = true;
    for (int i = 0; i < choices.length; i++) {
      double seconds = i == 0 ? choices[i] : lengthM / choices[i];
      // Files round the time of a very short edge to 0. On a longer one it stands for none.
      if ((choices[i] > 0 || (seconds == 0 && lengthM < 1)) && seconds <= MAX_SECONDS) {
        timed++;
        byClass += i == 2 ? 1 : 0;
        totalM += lengthM;
        totalSeconds += seconds;
        return seconds;
      }
      if (sound && !Double.isNaN(choices[i])) {
        sound = false;
        example = bad++ == 0 ? name.get() : example;
      }
    }
    return Double.NaN;
  }

  void review(Findings findings) {
    if (bad > 0) {
      findings.warn(
          "%s edges, such as that %s, have a travel time or speed that is zero, negative or unreadable, and it was passed over."
              .formatted(bad, example));
    }
    if (timed == 0) {
      if (unit != null) {
        findings.warn("No edge has a usable travel time or speed, so all roads have one speed.");
      }
      return;
    }
    double kph = totalM / totalSeconds / Unit.KPH.inSi;
    findings.note(
        "%s edges have travel times, %s of them by the usual speed of their class of road. The mean speed is %s km/h."
            .formatted(timed, byClass, Numbers.fixed(kph, 1)));
    if (timed < edges) {
      findings.warn(
          "%s of %s edges have no travel time or speed, and get the mean speed of the others."
              .formatted(edges - timed, edges));
    }
    if (kph < SLOWEST_TYPICAL_KPH || kph > FASTEST_TYPICAL_KPH) {
      findings.warn(
          "A mean speed of %s km/h is not that of cars. %s"
              .formatted(Numbers.fixed(kph, 1), advice(kph)));
    }
  }

  private String advice(double kph) {
    if (unit != null) {
      for (Unit other : unit.kind.units()) {
        double factor = other.inSi / unit.inSi;
        double changed = unit.kind == Unit.Kind.SPEED ? kph * factor : kph / factor;
        if (changed >= SLOWEST_TYPICAL_KPH && changed <= FASTEST_TYPICAL_KPH) {
          return "With %s it would be %s km/h.".formatted(other.flag(), Numbers.fixed(changed, 1));
        }
      }
    }
    return "Check the units of the lengths, times and speeds.";
  }
}
