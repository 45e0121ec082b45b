package org.farepool.pricing.internal.relaxation;

import static org.farepool.step.internal.assignment.FractionalPacking.positive;

import java.util.Arrays;
import org.farepool.choice.DiscountRange;
import org.farepool.internal.Interrupts;
import org.farepool.step.internal.assignment.IndexedStep;
import org.farepool.step.internal.assignment.Part;

/**
 * RP-CO for a large part of a step, solved to a proven gap in passes whose cost is linear in the
 * options.
 *
 * <p>It is the {@link McCormickProgram} with each discount written as an allowance, {@code h = (θU
 * − θ) / (θU − θL)}. An option's share is free up to the allowance of each new rider, and beyond it
 * costs {@code (θU − θL)·fare}. The method of multipliers moves one share or allowance at a time
 * against charges: a dual value plus a penalty for each member, and a toll for each seat of a new
 * rider. After each pass the dual values move towards the charges. They bound the optimum from
 * above, and the shares, scaled down until they fit, from below.
 */
public final class McCormickPasses implements Solution {
  /** How near the optimum the objective is proven to be, as a share of it. */
  private static final double GAP = 0.002;

  // The penalties for a unit of excess, as multiples of the mean gain of a seat. The unit of a
  // new request and of its seats is the largest share that accepts.
  private static final double REQUEST_PENALTY = 0.2;
  private static final double VEHICLE_PENALTY = 0.1;
  private static final double SEAT_PENALTY = 0.6;

  // Dual values go only part of the way to the charges, and ever less, which ends any cycling.
  private static final double FIRST_PACE = 0.5;
  private static final double SLOWING_PASSES = 500;

  /** One pass in this many visits the options that are far from being used too. */
  private static final int ROUND = 10;

  /** An option without a share rests while it loses more than this share of a seat's mean gain. */
  private static final double RESTING_LOSS = 0.005;

  private final Part part;
  private final IndexedStep step;
  private final ShareCurve curve;
  private final int newCount;
  private final double high;
  private final double width;
  private final double seatGain;
  private final double seatPenalty;

  // By option. Its entries are its riders and then its vehicle.
  private final int[] starts;
  private final double[] gains;
  private final double[] rates;
  private final double[] shares;
  private final int[] awake;
  private int awakeCount;

  // By entry.
  private final int[] members;
  private final double[] tolls;

  // By member.
  private final double[] penalties;
  private final double[] limits;
  private final double[] loads;
  private final double[] duals;

  // By new request.
  private final double[] allowances;
  private final double[] topTolls;
  private final double[] tollSums;
  private final int[] tolledSeats;
  private final double[] served;

  private double upper = Double.POSITIVE_INFINITY;
  private double lower;
  private double pace;
  private long passes;
  private long work;

  private McCormickPasses(Part part, ShareCurve curve, DiscountRange range) {
    this.part = part;
    this.curve = curve;
    step = part.step();
    newCount = step.newCount();
    high = range.high();
    width = curve.rises() ? high - range.low() : 0;
    int options = step.optionCount();
    gains = RelaxedProgram.optionGains(step, range, options);
    starts = new int[options + 1];
    double total = 0;
    for (int option = 0; option < options; option++) {
      starts[option + 1] = starts[option] + step.size(option) + 1;
      total += gains[option];
    }
    seatGain = total / (starts[options] - options);
    double unit = Math.max(1e-6, curve.top());
    seatPenalty = SEAT_PENALTY * seatGain / unit;
    penalties = new double[step.memberCount()];
    Arrays.fill(penalties, VEHICLE_PENALTY * seatGain);
    Arrays.fill(penalties, 0, newCount, REQUEST_PENALTY * seatGain / unit);
    members = new int[starts[options]];
    rates = new double[options];
    for (int option = 0; option < options; option++) {
      enter(option);
    }
    shares = new double[options];
    awake = new int[options];
    tolls = new double[members.length];
    limits = new double[penalties.length];
    Arrays.fill(limits, 1);
    loads = new double[penalties.length];
    duals = new double[penalties.length];
    allowances = new double[newCount];
    topTolls = new double[newCount];
    tollSums = new double[newCount];
    tolledSeats = new int[newCount];
    served = new double[newCount];
    for (int r = 0; r < newCount; r++) {
      topTolls[r] = width * step.amount(r);
      setDiscount(r, curve.end());
    }
  }

  /** Solves the part in roughly the given number of multiplications at most. */
  public static Solution solve(Part part, ShareCurve curve, DiscountRange range, long maxWork) {
    var program = new McCormickPasses(part, curve, range);
    do {
      Interrupts.check();
      program.round();
    } while (!program.converged() && program.work < maxWork);
    return program;
  }

  @Override
  public boolean converged() {
    return upper - lower <= GAP * upper + 1e-9 * seatGain;
  }

  @Override
  public double objective() {
    return upper;
  }

  @Override
  public long iterations() {
    return passes;
  }

  @Override
  public void writeDiscounts(double[] stepDiscounts) {
    for (int r = 0; r < newCount; r++) {
      stepDiscounts[part.position(r)] = curve.discountFor(served[r]);
    }
  }

  private void enter(int option) {
    int size = step.size(option);
    double stiffness = 0;
    for (int i = 0; i <= size; i++) {
      int member = i < size ? step.rider(option, i) : step.requestCount() + step.vehicle(option);
      members[starts[option] + i] = member;
      stiffness += penalties[member] + (member < newCount ? seatPenalty : 0);
    }
    rates[option] = 1 / stiffness;
  }

  private void round() {
    awakeCount = shares.length;
    for (int option = 0; option < awakeCount; option++) {
      awake[option] = option;
    }
    for (int pass = 0; pass < ROUND; pass++) {
      pass();
    }
    upper = Math.min(upper, dualBound());
    lower = feasibleObjective();
    work += 4L * members.length;
  }

  private void pass() {
    pace = FIRST_PACE / (1 + passes++ / SLOWING_PASSES);
    Arrays.fill(tollSums, 0);
    Arrays.fill(tolledSeats, 0);
    int kept = 0;
    for (int i = 0; i < awakeCount; i++) {
      if (move(awake[i])) {
        awake[kept++] = awake[i];
      }
    }
    awakeCount = kept;
    for (int r = 0; r < newCount && width > 0; r++) {
      moveAllowance(r);
    }
    for (int member = 0; member < duals.length; member++) {
      duals[member] += pace * (charge(member) - duals[member]);
    }
  }

  /** Moves an option's share and its tolls, and says whether it should stay awake. */
  private boolean move(int option) {
    int from = starts[option];
    int to = starts[option + 1];
    work += 6L * (to - from);
    double share = shares[option];
    double gain = gains[option];
    for (int at = from; at < to; at++) {
      gain -= charge(members[at]);
    }
    for (int at = from; members[at] < newCount; at++) {
      gain -= toll(at, share);
    }
    double next = positive(share + gain * rates[option]);
    shares[option] = next;
    for (int at = from; at < to; at++) {
      loads[members[at]] += next - share;
    }
    double held = next;
    for (int at = from; members[at] < newCount; at++) {
      tolls[at] += pace * (toll(at, next) - tolls[at]);
      tolls[at] = tolls[at] < 1e-9 * seatGain ? 0 : tolls[at];
      double toll = toll(at, next);
      tollSums[members[at]] += toll;
      tolledSeats[members[at]] += toll + next > 0 ? 1 : 0;
      held += tolls[at];
    }
    return held > 0 || gain > -RESTING_LOSS * seatGain;
  }

  /** A larger allowance saves tolls, and lowers the share that accepts. */
  private void moveAllowance(int request) {
    double discount = high - width * allowances[request];
    double slope = width * curve.envelopeSlope(discount);
    double steepest = width * curve.envelopeSlope(curve.start());
    double charge = charge(request);
    double stiffness =
        seatPenalty * (1 + tolledSeats[request])
            + penalties[request] * steepest * steepest
            + charge * width * width * curve.envelopeBend();
    double next = discount - width * (tollSums[request] - charge * slope) / stiffness;
    setDiscount(request, Math.max(curve.start(), Math.min(curve.end(), next)));
  }

  private void setDiscount(int request, double discount) {
    allowances[request] = width > 0 ? (high - discount) / width : 1;
    limits[request] = curve.envelope(discount);
  }

  private double charge(int member) {
    return positive(duals[member] + penalties[member] * (loads[member] - limits[member]));
  }

  private double toll(int entry, double share) {
    int rider = members[entry];
    double toll = positive(tolls[entry] + seatPenalty * (share - allowances[rider]));
    return toll < topTolls[rider] ? toll : topTolls[rider];
  }

  /** The Lagrangian bound, in which each vehicle takes its best option at these dual values. */
  private double dualBound() {
    double[] best = new double[duals.length];
    double[] paid = new double[newCount];
    for (int option = 0; option < gains.length; option++) {
      int last = starts[option + 1] - 1;
      double gain = gains[option];
      for (int at = starts[option]; at < last; at++) {
        gain -= duals[members[at]] + tolls[at];
        if (members[at] < newCount) {
          paid[members[at]] += tolls[at];
        }
      }
      best[members[last]] = Math.max(best[members[last]], gain);
    }
    double bound = 0;
    for (int member = newCount; member < duals.length; member++) {
      bound += member < step.requestCount() ? duals[member] : best[member];
    }
    for (int r = 0; r < newCount; r++) {
      double charge = width > 0 ? paid[r] / width : 0;
      double discount = curve.bestOnEnvelope(duals[r], charge);
      bound += duals[r] * curve.envelope(discount) + charge * (high - discount);
    }
    return bound;
  }

  /** The objective of the shares once they fit, which also sets what each request is served. */
  private double feasibleObjective() {
    double[] fitted = new double[shares.length];
    Arrays.fill(served, 0);
    for (int option = 0; option < shares.length; option++) {
      double share = shares[option];
      for (int at = starts[option]; share > 0 && at < starts[option + 1]; at++) {
        double limit = members[at] < newCount ? curve.top() : 1;
        if (loads[members[at]] > limit) {
          share = Math.min(share, shares[option] * limit / loads[members[at]]);
        }
      }
      for (int at = starts[option]; share > 0 && members[at] < newCount; at++) {
        served[members[at]] += share;
      }
      fitted[option] = share;
    }
    double[] free = new double[newCount];
    for (int r = 0; r < newCount; r++) {
      free[r] = width > 0 ? (high - curve.envelopeDiscountFor(served[r])) / width : 1;
    }
    double sum = 0;
    for (int option = 0; option < fitted.length; option++) {
      sum += gains[option] * fitted[option];
      for (int at = starts[option]; fitted[option] > 0 && members[at] < newCount; at++) {
        sum -= topTolls[members[at]] * positive(fitted[option] - free[members[at]]);
      }
    }
    return sum;
  }
}
