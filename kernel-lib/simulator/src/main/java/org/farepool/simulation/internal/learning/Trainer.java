package org.farepool.simulation.internal.learning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.farepool.Progress;
import org.farepool.city.City;
import org.farepool.internal.Build;
import org.farepool.internal.Draws;
import org.farepool.internal.work.Workers;
import org.farepool.simulation.MenuPolicy;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.farepool.simulation.SpeedProfile;
import org.jspecify.annotations.Nullable;

/**
 * One training, in rounds. A round simulates one day twice with what is known so far, and fits the
 * networks to what happened. The two runs meet the same riders, with the {@link Correction}s turned
 * in opposite directions, and the corrections then move toward the run that earned more (Spall's
 * simultaneous perturbation, 1992).
 */
public final class Trainer {

  private static final int LEAST_ROUNDS_PER_GENERATION = 5;
  private static final int MOST_ROUNDS_PER_GENERATION = 10;

  /** The corrections wait for the values to take shape. */
  private static final int ROUNDS_BEFORE_CORRECTIONS = 8;

  private static final double LEAST_EXPLORATION = 0.05;
  private static final double LEARNING_RATE = 0.003;

  private final List<Simulation> cases;
  private final List<Day> days;
  private final List<String> markets;
  private final int roundsPerGeneration;
  private final long seed;
  private final Progress progress;
  private final List<TrainingResult.Point> curve = new ArrayList<>();
  private final Fitter vehicles;
  private final Fitter riders;
  private final Fitter answers;

  /** By market: the fading mean square of the difference between a round's two runs. */
  private final Map<String, Double> spreads = new HashMap<>();

  private Knowledge known;
  private Knowledge checked;
  private int runs;
  private int plannedRuns;

  /** The cases are the runs to learn from, with every market before any comes again. */
  public Trainer(List<Simulation> cases, List<City> days, long seed, Progress progress) {
    this.cases = cases;
    this.days = days.stream().map(Day::of).distinct().toList();
    this.seed = seed;
    this.progress = progress;
    markets = cases.stream().map(Trainer::market).distinct().toList();
    // A market with many days, or many parts of days, has more to teach.
    roundsPerGeneration =
        Math.max(
            LEAST_ROUNDS_PER_GENERATION,
            Math.min(MOST_ROUNDS_PER_GENERATION, cases.size() / markets.size() / 3));
    known = Knowledge.blank(seed);
    checked = known;
    int kept = Math.max(4, markets.size() + 2);
    vehicles = new Fitter(known.vehicle(), kept, Draws.mix(seed, 10));
    riders = new Fitter(known.rider(), kept, Draws.mix(seed, 11));
    answers = new Fitter(known.answer(), 40, Draws.mix(seed, 12));
  }

  /**
   * Trains, telling of each check. If it is interrupted after the first generation, gives the last
   * that was checked.
   */
  public TrainingResult train(int generations, int threads, Consumer<TrainingResult> listener) {
    int rounds = generations * roundsPerGeneration;
    plannedRuns = 2 * rounds + (generations + 1) * checkRuns();
    try (var workers =
        new Workers(
            threads, "Training was stopped in its first generation, with nothing learned.")) {
      for (int round = 0; round < rounds; round++) {
        if (round % roundsPerGeneration == 0) {
          check(workers);
          listener.accept(model(false));
        }
        learn(workers, round, 1 - (double) round / rounds);
      }
      check(workers);
    } catch (CancellationException stopped) {
      if (curve.size() < 2) {
        throw stopped;
      }
      return model(false);
    }
    progress.update("Training", plannedRuns, plannedRuns);
    TrainingResult finished = model(true);
    listener.accept(finished);
    return finished;
  }

  /** What one run teaches. */
  private record Lesson(
      double profit,
      List<Fitter.Example> vehicles,
      List<Fitter.Example> riders,
      List<Fitter.Example> answers) {}

  private void learn(Workers workers, int round, double shareLeft) {
    Simulation day = seeded(round, 0);
    Knowledge before = known;
    ToDoubleFunction<Correction> turn =
        correction ->
            Draws.uniform(day.seed(), Draws.key(correction.key())) < 0.5
                ? -correction.step
                : correction.step;
    double exploration = round == 0 ? 1 : Math.max(LEAST_EXPLORATION, 0.5 / round);
    List<Lesson> pair =
        run(
            workers,
            List.of(-1, 1),
            side ->
                play(
                    day,
                    before.with(
                        correction ->
                            before.get(correction) + side * turn.applyAsDouble(correction)),
                    new Experience(exploration)));

    double rate = LEARNING_RATE * (0.1 + 0.9 * shareLeft);
    List<Supplier<Network>> fits =
        List.of(
            () -> vehicles.learn(both(pair, Lesson::vehicles), 400, rate),
            () -> riders.learn(both(pair, Lesson::riders), 200, rate),
            () -> answers.learn(both(pair, Lesson::answers), 300, 3 * rate));
    List<Network> networks = workers.map(fits, Supplier::get, done -> {});

    double gain = round < ROUNDS_BEFORE_CORRECTIONS ? 0 : pair.get(1).profit - pair.get(0).profit;
    double spread =
        spreads.merge(
            market(day),
            gain * gain,
            (old, square) -> old == 0 ? square : 0.8 * old + 0.2 * square);
    double stride = spread == 0 ? 0 : (0.1 + 0.2 * shareLeft) * gain / Math.sqrt(spread);
    known =
        new Knowledge(
            networks.get(0),
            networks.get(1),
            networks.get(2),
            Knowledge.corrections(
                correction ->
                    rounded(before.get(correction) + stride * turn.applyAsDouble(correction))));
  }

  private static Lesson play(Simulation day, Knowledge knowledge, Experience experience) {
    Run run = day.policy(policy(knowledge, experience)).run();
    return new Lesson(
        run.profitPerVehicle(),
        experience.vehicleExamples(knowledge.vehicle(), run),
        experience.riderExamples(run),
        experience.answerExamples(run));
  }

  /** A policy that is put together as a user would. */
  private static Policy policy(Knowledge knowledge, @Nullable Experience experience) {
    return Policy.perRun(
        () -> {
          var agent = new ValueAgent(knowledge, experience);
          MenuPolicy menus = agent::menus;
          return menus.withMatching(agent).withRepositioning(agent);
        });
  }

  private static List<Fitter.Example> both(
      List<Lesson> pair, Function<Lesson, List<Fitter.Example>> part) {
    return pair.stream().map(part).flatMap(List::stream).toList();
  }

  private int checkRuns() {
    return Math.max(2, markets.size());
  }

  private void check(Workers workers) {
    List<Run> all =
        run(
            workers,
            IntStream.range(0, checkRuns()).boxed().toList(),
            i -> seeded(i, 1).policy(policy(known, null)).run());
    ToDoubleFunction<ToDoubleFunction<Run>> mean =
        figure -> rounded(all.stream().mapToDouble(figure).average().orElseThrow());
    curve.add(
        new TrainingResult.Point(
            runs - all.size(),
            mean.applyAsDouble(Run::netRevenuePerVehicle),
            mean.applyAsDouble(Run::abandonedShare),
            mean.applyAsDouble(Run::profitPerVehicle)));
    checked = known;
  }

  /** A case with a seed that is drawn from all longs, and so is none that a user will judge on. */
  private Simulation seeded(int index, int purpose) {
    return cases
        .get(index % cases.size())
        .seed(Draws.mix(Draws.mix(seed, purpose), index))
        .progress(Progress.silent());
  }

  private <T, R> List<R> run(Workers workers, List<T> items, Function<T, R> simulate) {
    int before = runs;
    runs += items.size();
    return workers.map(
        items,
        simulate,
        done -> progress.update("Training", Math.min(before + done, plannedRuns - 1), plannedRuns));
  }

  private TrainingResult model(boolean isFinished) {
    return new TrainingResult(
        checked, markets, days, seed, curve, isFinished, Build.running().fields());
  }

  private static double rounded(double value) {
    return Math.rint(1e4 * value) / 1e4 + 0.0;
  }

  private static String market(Simulation market) {
    SpeedProfile profile = market.speedProfile();
    return "%s, %s vehicles, capacity %s, %srules %s"
        .formatted(
            Day.roads(market.city()),
            market.vehicles(),
            market.capacity(),
            profile.equals(SpeedProfile.flat())
                ? ""
                : "the speed profile " + profile.checksum().substring(0, 12) + ", ",
            market.rules().changes());
  }
}
