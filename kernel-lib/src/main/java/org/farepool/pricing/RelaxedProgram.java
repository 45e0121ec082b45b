package org.farepool.pricing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What RP and RP-CO share: a fractional assignment x in which a vehicle and a waiting request are
 * used at most once, and a new request at most as often as any discount makes it accept. The
 * options are the first columns; a subclass adds those that charge for the discounts.
 */
abstract class RelaxedProgram implements DualSimplex.Oracle {
  final Packing packing;
  final ShareCurve curve;
  final int optionCount;

  /** The served share of each request, at the values last seen. */
  final double[] shares;

  private final double[] loads;
  private final DualSimplex simplex;

  /** Takes the gains of all columns, which begin with those of the packing. */
  RelaxedProgram(Packing packing, ShareCurve curve, double[] gains) {
    this.packing = packing;
    this.curve = curve;
    optionCount = packing.gains.length;
    shares = new double[packing.optionsOfRequest.length];
    loads = new double[packing.optionsOfVehicle.length];
    int[] options = IntStream.range(0, optionCount).toArray();
    double unreachable = Math.min(shares.length, loads.length) + 1;
    simplex = new DualSimplex(gains, Constraint.sum(options, unreachable, Constraint.NO_REQUEST));
  }

  /** The constraint of the subclass that is violated most, if by more than the threshold. */
  abstract @Nullable Constraint mostViolatedCut(DualSimplex values, double threshold);

  /** Solves the program; false if it stopped short of the optimum. */
  final boolean solve(double tolerance, long maxWork) {
    boolean optimal = simplex.solve(this, tolerance, maxWork);
    measure();
    return optimal;
  }

  final DualSimplex solution() {
    return simplex;
  }

  /** Writes, for each new request, the lowest discount that supports its served share. */
  final void writeDiscounts(double[] stepDiscounts) {
    for (int request = 0; request < packing.newRequests.length; request++) {
      stepDiscounts[packing.newRequests[request]] = curve.discountFor(shares[request]);
    }
  }

  @Override
  public final @Nullable Constraint mostViolated(DualSimplex values, double threshold) {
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
      return Constraint.sum(packing.optionsOfVehicle[worstVehicle], 1, Constraint.NO_REQUEST);
    }
    if (worstRequest >= 0) {
      return Constraint.sum(
          packing.optionsOfRequest[worstRequest], limit(worstRequest), worstRequest);
    }
    return mostViolatedCut(values, threshold);
  }

  /** The constraint {@code shareWeight·share + weight·x[column] ≤ limit} for one new request. */
  final Constraint cut(int request, double shareWeight, int column, double weight, double limit) {
    int[] options = packing.optionsOfRequest[request];
    int[] columns = Arrays.copyOf(options, options.length + 1);
    var weights = new double[columns.length];
    Arrays.fill(weights, shareWeight);
    columns[options.length] = column;
    weights[options.length] = weight;
    return new Constraint(columns, weights, limit, request);
  }

  private double limit(int request) {
    return packing.isNew(request) ? curve.top() : 1;
  }

  private void measure() {
    Arrays.fill(shares, 0);
    Arrays.fill(loads, 0);
    for (int place = 0; place < simplex.size(); place++) {
      int option = simplex.columnAt(place);
      if (option < optionCount) {
        double value = simplex.valueAt(place);
        loads[packing.vehicleOf[option]] += value;
        for (int request : packing.requestsOf[option]) {
          shares[request] += value;
        }
      }
    }
  }
}
