package org.farepool.study;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.city.City;
import org.farepool.internal.Json;
import org.farepool.internal.MeanInterval;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Simulation;
import org.farepool.simulation.TrainedPolicy;
import org.farepool.simulation.internal.learning.Day;
import org.farepool.simulation.internal.learning.ModelFile;
import org.farepool.study.internal.results.MarketKey;
import org.farepool.study.internal.results.Replicate;
import org.farepool.study.internal.results.Result;
import org.farepool.study.internal.results.Trial;
import org.farepool.study.internal.stats.Comparison;
import org.farepool.study.internal.stats.Family;
import org.jspecify.annotations.Nullable;

/**
 * Tells what a trained policy gains over the {@linkplain PolicySearch best simple rule}. Immutable.
 *
 * <pre>{@code
 * TrainingCheck.of(policy, simulation).run()
 * }</pre>
 *
 * <p>Both run on six days that the policy did not train on, or on six seeds if the city has no
 * other days. The rule is sought on the first two of those.
 */
public final class TrainingCheck {
  private static final int PAIRS = 6;
  private static final int PAIRS_SEARCHED = 2;
  private static final int FIRST_DAY = 1001;

  private final TrainedPolicy policy;
  private final Simulation market;
  private final List<City> days;
  private final int threads;
  private final @Nullable Progress progress;

  private TrainingCheck(
      TrainedPolicy policy,
      Simulation market,
      List<City> days,
      int threads,
      @Nullable Progress progress) {
    this.policy = policy;
    this.market = market;
    this.days = days;
    this.threads = threads;
    this.progress = progress;
  }

  /** Checks a policy in the market that it was trained for, on all cores. */
  public static TrainingCheck of(TrainedPolicy policy, Simulation market) {
    return new TrainingCheck(
        policy, market, List.of(), Runtime.getRuntime().availableProcessors(), null);
  }

  /** Sets the days, none of which training may have met. Fewer than six get several seeds each. */
  public TrainingCheck days(City... cities) {
    return new TrainingCheck(policy, market, List.of(cities), threads, progress);
  }

  /** Sets how many runs go at once. */
  public TrainingCheck threads(int count) {
    return new TrainingCheck(policy, market, days, Study.requireThreads(count), progress);
  }

  /** Sets where progress goes, in place of {@link Progress#standard()}. */
  public TrainingCheck progress(Progress progress) {
    return new TrainingCheck(policy, market, days, threads, progress);
  }

  /**
   * Seeks the rule, and compares the policy with it.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public TrainingGain run() {
    List<Day> trained = ModelFile.read(Json.parse(policy.toJson(), "the policy")).days();
    List<City> judged = judgedDays(trained);
    int seeds = (PAIRS - 1) / judged.size() + 1;
    Map<Replicate, Simulation> cases = new LinkedHashMap<>();
    for (int i = 0; i < seeds * judged.size(); i++) {
      int day = i % judged.size();
      cases.put(new Replicate(day + 1, i + 1), market.city(judged.get(day)).seed(i + 1));
    }
    Progress shown = progress != null ? progress : Progress.standard();
    Policy rule =
        PolicySearch.on(cases.values().stream().limit(PAIRS_SEARCHED).toArray(Simulation[]::new))
            .threads(threads)
            .progress(shown)
            .best(Family.SIMPLE.label())
            .policy();
    var key = new MarketKey("", false, market.vehicles(), market.capacity(), Map.of());
    var comparison =
        new Comparison(
            key,
            policy.name(),
            runs(key, policy, cases, shown),
            runs(key, rule, cases, shown),
            List.of());
    MeanInterval money = comparison.difference(Result.PROFIT);
    MeanInterval percent = comparison.gainPercent(Result.PROFIT);
    return new TrainingGain(
        rule.name().substring(Family.MARK.length()),
        money.mean(),
        money.halfWidth(),
        percent.mean(),
        percent.halfWidth(),
        isNew(judged.get(0), trained) ? judged.size() : 0,
        seeds,
        judged.get(0).isSynthetic());
  }

  private List<City> judgedDays(List<Day> trained) {
    var met = new ArrayList<>(trained);
    for (City day : days) {
      if (!isNew(day, met)) {
        throw new InputException(
            "Day %s of the check, %s, has no requests, was trained on or is given twice. Give other days."
                .formatted(met.size() - trained.size() + 1, day.name()));
      }
      met.add(Day.of(day));
    }
    if (!days.isEmpty()) {
      return days;
    }
    int candidates = market.city().hasOtherDays() ? PAIRS + trained.size() : 0;
    List<City> drawn =
        IntStream.range(FIRST_DAY, FIRST_DAY + candidates)
            .mapToObj(market.city()::day)
            .filter(day -> isNew(day, trained))
            .limit(PAIRS)
            .toList();
    return drawn.isEmpty() ? List.of(market.city()) : drawn;
  }

  private static boolean isNew(City city, List<Day> met) {
    Set<String> marks = Day.marks(city);
    return !marks.isEmpty() && met.stream().noneMatch(day -> day.isIn(city, marks));
  }

  private Map<Replicate, Result> runs(
      MarketKey key, Policy one, Map<Replicate, Simulation> cases, Progress shown) {
    Iterator<Map<String, Double>> figures =
        PolicySearch.figures(
                cases.values().stream().map(day -> day.policy(one)).toList(),
                threads,
                done -> shown.update("Checking " + one.name(), done, cases.size()))
            .iterator();
    Map<Replicate, Result> runs = new LinkedHashMap<>();
    for (Replicate pair : cases.keySet()) {
      runs.put(
          pair, new Result(new Trial(key, one.name(), pair), figures.next(), List.of(), "", ""));
    }
    return runs;
  }
}
