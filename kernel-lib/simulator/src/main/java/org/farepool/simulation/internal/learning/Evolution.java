package org.farepool.simulation.internal.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;

/**
 * CMA-ES (Hansen and Ostermeier, 2001) from Commons Math, a generation at a time, maximising from
 * the origin with first steps of 1.
 *
 * <p>The library asks for one value after another. So that a generation can be simulated in
 * parallel, it is run again from its seed with the values known so far, and its next points are
 * noted.
 */
public final class Evolution {
  private final int dimensions;
  private final int population;
  private final long seed;

  /** The first is the origin's, which the library asks for and which steers nothing. */
  private final List<Double> values = new ArrayList<>(List.of(0.0));

  private List<double[]> next = List.of();
  private List<RealMatrix> means = List.of();

  public Evolution(int dimensions, int population, long seed) {
    this.dimensions = dimensions;
    this.population = population;
    this.seed = seed;
    replay();
  }

  /** The points of the next generation; none if the search has converged. */
  public List<double[]> ask() {
    return next;
  }

  /** Gives their values. */
  public void tell(List<Double> generation) {
    values.addAll(generation);
    replay();
  }

  /**
   * The centre of the search, averaged over the last third of the generations to calm its noise.
   */
  public double[] centre() {
    double[] centre = new double[dimensions];
    List<RealMatrix> last = means.subList(2 * means.size() / 3, means.size());
    for (RealMatrix mean : last) {
      Arrays.setAll(centre, i -> centre[i] + mean.getEntry(0, i) / last.size());
    }
    return centre;
  }

  private void replay() {
    int generations = 1 + (values.size() - 1) / population;
    var library =
        new CMAESOptimizer(generations, 0, true, 0, 0, new MersenneTwister(seed), true, null);
    List<double[]> points = new ArrayList<>();
    double[] steps = new double[dimensions];
    Arrays.fill(steps, 1);
    library.optimize(
        MaxEval.unlimited(),
        new ObjectiveFunction(
            point -> {
              points.add(point.clone());
              return points.size() <= values.size() ? values.get(points.size() - 1) : points.size();
            }),
        GoalType.MAXIMIZE,
        new InitialGuess(new double[dimensions]),
        SimpleBounds.unbounded(dimensions),
        new CMAESOptimizer.Sigma(steps),
        new CMAESOptimizer.PopulationSize(population));
    next = List.copyOf(points.subList(Math.min(values.size(), points.size()), points.size()));
    List<RealMatrix> history = library.getStatisticsMeanHistory();
    means = List.copyOf(history.subList(0, Math.min(history.size(), generations - 1)));
  }
}
