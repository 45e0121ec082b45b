package org.farepool.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.internal.work.Workers;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Simulation;
import org.farepool.study.internal.plan.FamilySearch;
import org.farepool.study.internal.plan.Job;
import org.farepool.study.internal.results.Result;
import org.farepool.study.internal.stats.Family;
import org.farepool.study.internal.stats.Search;
import org.jspecify.annotations.Nullable;

/**
 * Seeks the best member of a family of policies, as a {@link Study} does. Immutable.
 *
 * <pre>{@code
 * Policy rule = PolicySearch.on(market.seed(1), market.seed(2)).best("best simple").policy();
 * }</pre>
 *
 * <p>The <i>best simple rule</i> is the best of {@code fixed}, {@code two-price} and, where solo
 * rides are on sale, {@code pooled-only} and {@code solo-only}. Its discounts are multiples of 0.05
 * or none, and it has the route matching and the flow repositioning whatever the rules say. The
 * search tries some dozens of the members, so it can miss a narrow peak.
 */
public final class PolicySearch {
  /** About how many members a search for a pair tries. */
  private static final int USUAL_TRIES = 45;

  private final List<Simulation> cases;
  private final int threads;
  private final @Nullable Progress progress;

  /**
   * What a search found.
   *
   * @param tried the profit per vehicle of each member that ran, by name and in order
   */
  public record Best(Policy policy, double profitPerVehicle, Map<String, Double> tried) {
    @Override
    public String toString() {
      return "%s, the best of %s that were tried".formatted(policy.name(), tried.size());
    }
  }

  private PolicySearch(List<Simulation> cases, int threads, @Nullable Progress progress) {
    this.cases = cases;
    this.threads = threads;
    this.progress = progress;
  }

  /** Judges by the mean profit per vehicle over some days or seeds of one market, on all cores. */
  public static PolicySearch on(Simulation... cases) {
    if (cases.length == 0) {
      throw new InputException("The search has no market. Give a simulation to search on.");
    }
    return new PolicySearch(List.of(cases), Runtime.getRuntime().availableProcessors(), null);
  }

  /** Sets how many runs go at once. */
  public PolicySearch threads(int count) {
    return new PolicySearch(cases, Study.requireThreads(count), progress);
  }

  /** Sets where progress goes, in place of {@link Progress#standard()}. */
  public PolicySearch progress(Progress progress) {
    return new PolicySearch(cases, threads, progress);
  }

  /**
   * Searches a family by the name that {@link Study#policies} takes, such as "best simple", "best
   * fixed" or "best two-price". Every run is audited.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Best best(String family) {
    return best(family, UnaryOperator.identity());
  }

  /** The same with a change to every member, such as a matching of your own. */
  public Best best(String family, UnaryOperator<Policy> change) {
    FamilySearch members = FamilySearch.builtIn(named(family));
    Function<String, Policy> policy =
        name -> change.apply(members.policy().apply(name)).withName(name);
    List<String> first = members.first(cases.get(0));
    int expected = cases.size() * (members.family().paired() ? USUAL_TRIES : first.size());
    String task = "Seeking the " + members.family().label();
    Progress shown = progress != null ? progress : Progress.standard();
    var done = new AtomicInteger();
    IntConsumer count =
        unused -> shown.update(task, done.incrementAndGet(), Math.max(expected, done.get() + 1));
    Search search =
        Search.run(
            members.family(), first, next -> profits(next.stream().map(policy).toList(), count));
    shown.update(task, done.get(), done.get());
    String best = search.best().get(0);
    return new Best(
        policy.apply(best),
        search.profits().getOrDefault(best, Double.NaN),
        Collections.unmodifiableMap(search.profits()));
  }

  /** The figures of some runs, in order. */
  static List<Map<String, Double>> figures(List<Simulation> runs, int threads, IntConsumer done) {
    try (var workers = new Workers(threads, "The comparison of policies was stopped.")) {
      return workers.map(runs, run -> Result.figuresOf(Job.audited(run)), done);
    }
  }

  private List<Double> profits(List<Policy> policies, IntConsumer done) {
    var runs = new ArrayList<Simulation>();
    policies.forEach(policy -> cases.forEach(one -> runs.add(one.policy(policy))));
    double[] all =
        figures(runs, threads, done).stream()
            .mapToDouble(run -> run.getOrDefault(Result.PROFIT, Double.NaN))
            .toArray();
    return IntStream.range(0, policies.size())
        .mapToObj(i -> StatUtils.mean(all, i * cases.size(), cases.size()))
        .toList();
  }

  private static Family named(String family) {
    List<String> known = Family.BUILT_IN.stream().map(Family::label).toList();
    return Family.labelled(family)
        .orElseThrow(
            () ->
                new InputException(
                    "There is no family \"%s\". Give one of %s."
                        .formatted(family, String.join(", ", known))));
  }
}
