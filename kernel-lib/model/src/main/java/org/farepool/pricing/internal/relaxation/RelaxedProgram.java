package org.farepool.pricing.internal.relaxation;

import java.util.Arrays;
import org.farepool.choice.DiscountRange;
import org.farepool.step.internal.assignment.IndexedStep;
import org.farepool.step.internal.assignment.Indexes;
import org.farepool.step.internal.assignment.Part;
import org.jspecify.annotations.Nullable;

/**
 * What RP and RP-CO share: a fractional assignment x in which a vehicle and a waiting request are
 * used at most once, and a new request at most as often as any discount makes it accept. The
 * options are the first columns; a subclass adds those that charge for the discounts.
 */
abstract class RelaxedProgram implements DualSimplex.Oracle, Solution {
  final IndexedStep step;
  final ShareCurve curve;
  final int optionCount;
  final DualSimplex simplex;

  /** The served share of each request, at the values last seen. */
  final double[] shares;

  /** For each request and then each vehicle, its options. */
  final int[][] optionsOf;

  private final Part part;
  private final double[] loads;
  private boolean converged;

  /** Takes the gains of all columns, which begin with the {@link #optionGains}. */
  RelaxedProgram(Part part, ShareCurve curve, double[] gains) {
    this.part = part;
    this.curve = curve;
    step = part.step();
    optionCount = step.optionCount();
    shares = new double[step.requestCount()];
    loads = new double[step.vehicleCount()];
    int[] options = Indexes.upTo(optionCount);
    optionsOf = step.optionsByMember(options);
    double unreachable = Math.min(shares.length, loads.length) + 1;
    simplex = new DualSimplex(gains, Constraint.sum(options, unreachable, Constraint.NO_REQUEST));
  }

  /** Each option's utility with every new request at the lowest discount, then zeros. */
  static double[] optionGains(IndexedStep step, DiscountRange range, int columns) {
    double[] prices = step.prices(range.low());
    double[] gains = new double[columns];
    for (int option = 0; option < step.optionCount(); option++) {
      gains[option] = step.utility(option, prices);
    }
    return gains;
  }

  /** The constraint of the subclass that is violated most, if by more than the threshold. */
  abstract @Nullable Constraint mostViolatedCut(double threshold);

  final void optimise(double tolerance, long maxWork) {
    converged = simplex.solve(this, tolerance, maxWork);
    measure();
  }

  @Override
  public final boolean converged() {
    return converged;
  }

  @Override
  public final double objective() {
    return simplex.objective();
  }

  @Override
  public final long iterations() {
    return simplex.pivots();
  }

  @Override
  public final void writeDiscounts(double[] stepDiscounts) {
    for (int request = 0; request < step.newCount(); request++) {
      stepDiscounts[part.position(request)] = curve.discountFor(shares[request]);
    }
  }

  @Override
  public final @Nullable Constraint mostViolated(double threshold) {
    measure();
    double worst = threshold;
    int worstRequest = -1;
    for (int request = 0; request < shares.length; request++) {
      if (shares[request] - limit(request) > worst) {
        worst = shares[request] - limit(request);
        worstRequest = request;
      }
    }
    int worstVehicle = -1;
    for (int vehicle = 0; vehicle < loads.length; vehicle++) {
      if (loads[vehicle] - 1 > worst) {
        worst = loads[vehicle] - 1;
        worstVehicle = vehicle;
      }
    }
    if (worstVehicle >= 0) {
      return Constraint.sum(optionsOf[shares.length + worstVehicle], 1, Constraint.NO_REQUEST);
    }
    if (worstRequest >= 0) {
      return Constraint.sum(optionsOf[worstRequest], limit(worstRequest), worstRequest);
    }
    return mostViolatedCut(threshold);
  }

  /** The constraint {@code shareWeight·share + weight·x[column] ≤ limit} for one new request. */
  final Constraint cut(int request, double shareWeight, int column, double weight, double limit) {
    int[] options = optionsOf[request];
    int[] columns = Arrays.copyOf(options, options.length + 1);
    var weights = new double[columns.length];
    Arrays.fill(weights, shareWeight);
    columns[options.length] = column;
    weights[options.length] = weight;
    return new Constraint(columns, weights, limit, request);
  }

  private double limit(int request) {
    return request < step.newCount() ? curve.top() : 1;
  }

  private void measure() {
    Arrays.fill(shares, 0);
    Arrays.fill(loads, 0);
    for (int place = 0; place < simplex.size(); place++) {
      int option = simplex.columnAt(place);
      if (option < optionCount) {
        double value = simplex.valueAt(place);
        loads[step.vehicle(option)] += value;
        for (int seat = 0; seat < step.size(option); seat++) {
          shares[step.rider(option, seat)] += value;
        }
      }
    }
  }
}
