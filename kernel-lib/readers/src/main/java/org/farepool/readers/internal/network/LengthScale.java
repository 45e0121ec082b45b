package org.farepool.readers.internal.network;

import java.util.Collections;
import java.util.Comparator;
import org.farepool.InputException;
import org.farepool.city.internal.Findings;
import org.farepool.internal.Numbers;
import org.farepool.readers.internal.common.Reading;
import org.farepool.readers.internal.common.Unit;

/**
 * The units of a network's lengths and coordinates, checked against each other: a typical edge is
 * about as long as the straight line between its nodes.
 *
 * @param metresPerLength what one unit of a length is
 * @param coordinateScale what turns the coordinates into degrees or metres
 */
record LengthScale(double metresPerLength, double coordinateScale) {
  private static final double FOOT = Unit.FEET.inSi;

  /** How sure a file is of the unit of its lengths. */
  enum Claim {
    /** The file names it. */
    STATED,
    /** Such files use metres as a rule. */
    USUAL,
    /** Such files use any unit, so it takes the coordinates to show that these are metres. */
    OPEN,
    /** Such files hardly ever use metres, so the unit that fits best is taken. */
    BY_FIT
  }

  /**
   * Settles the units.
   *
   * @param ratio the typical length over the straight line, both as written; NaN if not known
   * @param mayBeFeet whether the coordinates are projected in a unit that nothing states
   */
  static LengthScale of(
      Unit written, Claim claim, double ratio, boolean mayBeFeet, String source, Reading reading) {
    Findings findings = reading.findings();
    Unit given = reading.settings().unit(Unit.Kind.LENGTH);
    double scale = reading.settings().coordinatesInFeet ? FOOT : 1;
    Unit best = bestFit(ratio / scale, mayBeFeet);
    Unit unit = given != null ? given : claim == Claim.BY_FIT ? best : written;
    boolean stated = given != null || claim == Claim.STATED;
    if (mayBeFeet && unit != Unit.METRES && fits(ratio * unit.inSi / FOOT)) {
      scale = FOOT;
      findings.note(
          "The lengths show that the coordinates are feet, and they are converted to metres.");
    }
    double typical = ratio * unit.inSi / scale;
    boolean feetFit = mayBeFeet && scale == 1 && fits(typical / FOOT);
    boolean bestFits =
        isPlausible(ratio * best.inSi / scale) || (mayBeFeet && fits(ratio * best.inSi / FOOT));
    boolean tooShort = typical > 0.0004 && typical < 0.003;
    if (!stated
        && !bestFits
        && !feetFit
        && !Double.isNaN(ratio)
        && (claim == Claim.BY_FIT || tooShort)) {
      throw new InputException(
          "%s: nothing states the unit of the lengths, and none fits the coordinates: as written, a typical length is %s of the straight line. Give %s."
              .formatted(source, shown(ratio), Unit.Kind.LENGTH.flags()));
    }
    if (!stated && claim != Claim.BY_FIT && tooShort) {
      throw new InputException(
          "%s: a typical length is %s of the straight line in metres, like %s. Give %s."
              .formatted(
                  source, shown(typical), best == Unit.KM ? "kilometres" : best, best.flag()));
    }
    if (!isPlausible(typical) && !Double.isNaN(typical)) {
      String advice =
          stated
              ? "The coordinates may be swapped or in a unit of their own. Then the lengths hold, but maps are out of scale."
              : "Check the units and order of the coordinates, and settle the lengths with %s."
                  .formatted(Unit.Kind.LENGTH.flags());
      if (feetFit) {
        advice = "If the coordinates are feet, give --coordinates feet.";
      } else if (best != unit && bestFits) {
        advice = "They fit better with %s.".formatted(best.flag());
      }
      findings.warn(
          "With lengths in %s, a typical edge is %s times as long as the straight line. %s"
              .formatted(unit, shown(typical), advice));
    } else if (!stated && claim == Claim.BY_FIT && !Double.isNaN(ratio)) {
      findings.warn(
          "The file does not state the unit of its lengths. They are taken as %s, which fits the coordinates best; %s confirms that."
              .formatted(unit, unit.flag()));
    } else if (!stated && claim == Claim.OPEN && mayBeFeet) {
      findings.warn(
          "Nothing states the unit of the lengths and coordinates, and they are taken as metres. Settle it with %s or %s."
              .formatted(Unit.METRES.flag(), Unit.FEET.flag()));
    } else if (mayBeFeet && Double.isNaN(ratio) && (unit == Unit.FEET || unit == Unit.MILES)) {
      findings.warn(
          "The coordinates are taken as metres. If they are feet, give --coordinates feet.");
    }
    if (!Double.isNaN(ratio)) {
      findings.note("Lengths are read as %s.".formatted(unit));
    }
    return new LengthScale(unit.inSi, scale);
  }

  private static Unit bestFit(double ratio, boolean mayBeFeet) {
    if (mayBeFeet && fits(ratio * Unit.MILES.inSi / FOOT)) {
      return Unit.MILES;
    }
    return Collections.min(
        Unit.Kind.LENGTH.units(),
        Comparator.comparingDouble(unit -> Math.abs(Math.log(ratio * unit.inSi / 1.15))));
  }

  private static boolean isPlausible(double ratio) {
    return ratio >= 0.9 && ratio <= 2;
  }

  private static boolean fits(double ratio) {
    return ratio >= 0.9 && ratio <= 1.45;
  }

  private static String shown(double ratio) {
    return Numbers.fixed(ratio, ratio < 0.01 ? 5 : 2);
  }
}
