package org.farepool.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.farepool.Progress;
import org.farepool.internal.Draws;
import org.farepool.internal.Workers;
import org.farepool.simulation.internal.learning.Day;
import org.farepool.simulation.internal.learning.Evolution;
import org.farepool.simulation.internal.learning.Weight;
import org.farepool.simulation.internal.learning.Weights;

/**
 * One search for the weights that earn most, net of abandonment.
 *
 * <p>The candidates of a generation all meet the same day and the same riders, so that luck does
 * not rank them. Every few generations the centre of the search is checked on a fixed set of runs,
 * which gives the learning curve and the best weights so far.
 */
final class Trainer {
  private static final int POPULATION = 24;
  private static final int GENERATIONS_PER_CHECK = 4;
  private static final int LEAST_CHECK_RUNS = 4;

  private final List<Simulation> cases;
  private final int checkRuns;
  private final long seed;
  private final Progress progress;
  private final List<TrainedPolicy.Check> curve = new ArrayList<>();
  private List<Day> days = List.of();
  private Weights best = Weights.start();
  private double bestRevenue = Double.NEGATIVE_INFINITY;
  private int runs;
  private int plannedRuns;

  /**
   * Prepares a search.
   *
   * @param cases each market on each of its days, with every market before any comes again
   */
  Trainer(List<Simulation> cases, long seed, Progress progress) {
    this.cases = cases;
    this.seed = seed;
    this.progress = progress;
    checkRuns = Math.max(LEAST_CHECK_RUNS, markets().size());
  }

  /** Trains, telling of each check. If it is interrupted after the first, gives the best so far. */
  Model train(int generations, int threads, Consumer<Model> checked) {
    int checks = 1 + (generations + GENERATIONS_PER_CHECK - 1) / GENERATIONS_PER_CHECK;
    plannedRuns = generations * POPULATION + checks * checkRuns;
    days =
        cases.stream()
            .limit(Math.max(generations, checkRuns))
            .map(Simulation::city)
            .distinct()
            .map(Day::of)
            .distinct()
            .toList();
    var evolution = new Evolution(Weight.values().length, POPULATION, seed);
    try (var workers = new Workers(threads, "Training was stopped before its first check.")) {
      check(workers, Weights.start());
      for (int generation = 0;
          generation < generations && !evolution.ask().isEmpty();
          generation++) {
        if (generation % GENERATIONS_PER_CHECK == 0) {
          checked.accept(model(false));
        }
        Simulation common = seeded(generation, 0);
        List<Simulation> candidates =
            evolution.ask().stream()
                .map(point -> common.policy(policy(Weights.start().moved(point))))
                .toList();
        evolution.tell(run(workers, candidates).stream().map(Score::netRevenue).toList());
        if ((generation + 1) % GENERATIONS_PER_CHECK == 0 || generation + 1 == generations) {
          check(workers, Weights.start().moved(evolution.centre()));
        }
      }
    } catch (CancellationException stopped) {
      if (curve.isEmpty()) {
        throw stopped;
      }
      return model(false);
    }
    progress.update("Training", plannedRuns, plannedRuns);
    Model finished = model(true);
    checked.accept(finished);
    return finished;
  }

  /** A policy of some weights, put together as a user would. */
  private static Policy policy(Weights weights) {
    return Policy.perRun(
        () -> {
          var agent = new Agent(weights);
          Policy prices = agent::discounts;
          return prices.withMatching(() -> agent).withRepositioning(() -> agent);
        });
  }

  private record Score(double netRevenue, double abandonedShare) {}

  private void check(Workers workers, Weights weights) {
    List<Score> outcomes =
        run(
            workers,
            IntStream.range(0, checkRuns)
                .mapToObj(i -> seeded(i, 1).policy(policy(weights)))
                .toList());
    double revenue = outcomes.stream().mapToDouble(Score::netRevenue).average().orElseThrow();
    double abandoned = outcomes.stream().mapToDouble(Score::abandonedShare).average().orElseThrow();
    curve.add(
        new TrainedPolicy.Check(
            runs, Math.rint(1e4 * revenue) / 1e4, Math.rint(1e4 * abandoned) / 1e4));
    if (revenue > bestRevenue) {
      bestRevenue = revenue;
      best = weights;
    }
  }

  /** A case with a seed that is drawn from all longs, and so is none that a user will judge on. */
  private Simulation seeded(int index, int purpose) {
    return cases
        .get(index % cases.size())
        .seed(Draws.mix(Draws.mix(seed, purpose), index))
        .progress(Progress.silent());
  }

  private List<Score> run(Workers workers, List<Simulation> simulations) {
    int before = runs;
    runs += simulations.size();
    return workers.map(
        simulations,
        simulation -> {
          Run run = simulation.run();
          return new Score(run.netRevenuePerVehicle(), run.abandonedShare());
        },
        done -> progress.update("Training", Math.min(before + done, plannedRuns - 1), plannedRuns));
  }

  private Model model(boolean isFinished) {
    return new Model(best, markets(), days, seed, curve, isFinished);
  }

  private List<String> markets() {
    return cases.stream()
        .map(
            market ->
                "%s, %s vehicles, capacity %s, %srules %s"
                    .formatted(
                        Day.roads(market.city()),
                        market.vehicles(),
                        market.capacity(),
                        market.speedProfile().equals(SpeedProfile.flat())
                            ? ""
                            : "the speed profile "
                                + market.speedProfile().checksum().substring(0, 12)
                                + ", ",
                        market.rules().changes()))
        .distinct()
        .toList();
  }
}
