package org.farepool.pricing.internal.relaxation;

import org.farepool.choice.DiscountRange;
import org.farepool.step.internal.assignment.IndexedStep;
import org.farepool.step.internal.assignment.Part;
import org.jspecify.annotations.Nullable;

/**
 * RP-CO for one part of a step.
 *
 * <p>The objective pushes each w = x·θ down, so only its two lower McCormick bounds matter, and
 * {@code w = θL·x + max(0, (θU − θL)·x + θ − θU)}. The first term is in the option's gain. The
 * columns are the options, then each discount's rise above the curve's start, then that maximum
 * (the excess) for each rider of each option.
 */
public final class McCormickProgram extends RelaxedProgram {
  /** How far a served share may exceed G(θ). */
  public static final double TOLERANCE = 1e-6;

  private final double width;
  private final double headroom;
  private final int[] firstExcess;

  private McCormickProgram(
      Part part, ShareCurve curve, DiscountRange range, double[] gains, int[] firstExcess) {
    super(part, curve, gains);
    this.firstExcess = firstExcess;
    width = range.high() - range.low();
    headroom = range.high() - curve.start();
  }

  /** Solves the part in roughly the given number of multiplications at most. */
  public static Solution solve(Part part, ShareCurve curve, DiscountRange range, long maxWork) {
    IndexedStep step = part.step();
    var firstExcess = new int[step.optionCount()];
    int columns = step.optionCount() + step.newCount();
    for (int option = 0; option < firstExcess.length; option++) {
      firstExcess[option] = columns;
      columns += step.size(option);
    }
    double[] gains = optionGains(step, range, columns);
    for (int option = 0; option < firstExcess.length; option++) {
      for (int seat = 0; seat < step.size(option); seat++) {
        if (step.rider(option, seat) < step.newCount()) {
          gains[firstExcess[option] + seat] = -step.amount(step.rider(option, seat));
        }
      }
    }
    var program = new McCormickProgram(part, curve, range, gains, firstExcess);
    program.optimise(TOLERANCE, maxWork);
    return program;
  }

  @Override
  @Nullable Constraint mostViolatedCut(double threshold) {
    if (!curve.rises()) {
      return null;
    }
    double worst = threshold;
    int worstRequest = -1;
    for (int request = 0; request < step.newCount(); request++) {
      double violation = shares[request] - curve.envelope(discount(request));
      if (violation > worst) {
        worst = violation;
        worstRequest = request;
      }
    }
    int worstOption = -1;
    int worstSeat = -1;
    for (int place = 0; place < simplex.size(); place++) {
      int option = simplex.columnAt(place);
      if (option >= optionCount) {
        continue;
      }
      double used = width * simplex.valueAt(place) - headroom;
      for (int seat = 0; seat < step.size(option); seat++) {
        if (step.rider(option, seat) < step.newCount()) {
          double violation =
              used
                  + simplex.value(optionCount + step.rider(option, seat))
                  - simplex.value(firstExcess[option] + seat);
          if (violation > worst) {
            worst = violation;
            worstOption = option;
            worstSeat = seat;
          }
        }
      }
    }
    if (worstOption >= 0) {
      return excessBound(worstOption, worstSeat);
    }
    return worstRequest < 0 ? null : tangent(worstRequest, discount(worstRequest));
  }

  private double discount(int request) {
    return Math.min(curve.end(), curve.start() + Math.max(0, simplex.value(optionCount + request)));
  }

  private Constraint tangent(int request, double discount) {
    double slope = curve.envelopeSlope(discount);
    double atStart = curve.envelope(discount) - slope * (discount - curve.start());
    return cut(request, 1, optionCount + request, -slope, atStart);
  }

  private Constraint excessBound(int option, int seat) {
    int rise = optionCount + step.rider(option, seat);
    return new Constraint(
        new int[] {option, rise, firstExcess[option] + seat},
        new double[] {width, 1, -1},
        headroom,
        Constraint.NO_REQUEST);
  }
}
