package org.farepool.study.internal.plan;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.farepool.InputException;
import org.farepool.city.City;
import org.farepool.city.internal.Findings;
import org.farepool.internal.Build;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Simulation;
import org.farepool.simulation.SpeedProfile;
import org.farepool.study.internal.results.MarketKey;
import org.farepool.study.internal.results.Outcomes;
import org.farepool.study.internal.results.Replicate;
import org.farepool.study.internal.results.Result;
import org.farepool.study.internal.results.Trial;
import org.farepool.study.internal.stats.Contest;

/** A grid on its loaded cities: the runs that it starts with, and those that its searches add. */
public final class Schedule {
  private final Grid grid;
  private final Map<MarketKey, Market> markets = new LinkedHashMap<>();
  private final List<Job> jobs = new ArrayList<>();
  private final Map<String, String> provenance = new TreeMap<>();
  private final Map<String, City> cities = new HashMap<>();
  private final Map<List<Object>, City> drawn = new HashMap<>();

  /** What lacks only a policy, a day and a seed, and the digest of all the rest. */
  private record Market(Simulation simulation, String fingerprint) {}

  /** Takes the grid's cities in order, and refuses what any run would refuse at its start. */
  public Schedule(Grid grid, List<City> cities) {
    this.grid = grid;
    provenance.putAll(Build.running().fields());
    provenance.put("library", Fingerprints.library());
    grid.base().toMap().forEach((key, value) -> provenance.put(Outcomes.DEFAULT + key, value));
    if (!grid.speedProfile.equals(SpeedProfile.flat())) {
      provenance.put("speed profile", grid.speedProfile.checksum());
    }
    grid.riders
        .filter(RiderModel::rivalChargesOwnFare)
        .ifPresent(model -> provenance.put(Outcomes.RIVAL, "the platform's"));
    for (Contender contender : grid.asked()) {
      contender
          .version()
          .filter(version -> !version.isEmpty())
          .ifPresent(version -> provenance.put("policy " + contender.name(), version));
    }
    for (int i = 0; i < cities.size(); i++) {
      addCity(grid.cities.get(i).name(), cities.get(i));
    }
  }

  /** The planned runs in the order of runs.csv: by market, policy, day and seed. */
  public List<Job> jobs() {
    return List.copyOf(jobs);
  }

  /** A job's simulation on its day. A day is drawn only now, since a shard needs few of them. */
  public Simulation onItsDay(Job job) {
    return job.simulation().city(cityOf(job.trial()));
  }

  /** The runs that the searches for the best discounts call for next. With none, all have ended. */
  public List<Job> further(List<Result> results) {
    var further = new ArrayList<Job>();
    Outcomes.byMarket(results)
        .forEach(
            (market, own) -> {
              var contest = new Contest(own);
              for (FamilySearch sweep : grid.sweeps()) {
                for (String member : contest.untried(sweep.family())) {
                  further.addAll(jobsOf(market, sweep.member(member)));
                }
              }
            });
    return further;
  }

  /** Some results with what they were made from, each market's together. */
  public Outcomes outcomes(List<Result> results) {
    Map<MarketKey, List<Result>> byMarket = Outcomes.byMarket(results);
    List<Result> ordered =
        markets.keySet().stream()
            .flatMap(market -> byMarket.getOrDefault(market, List.of()).stream())
            .toList();
    List<String> asked = grid.askedNames();
    Set<String> added =
        results.stream()
            .map(result -> result.trial().policy())
            .filter(policy -> !asked.contains(policy))
            .collect(toSet());
    Map<String, String> inputs = new TreeMap<>(provenance);
    for (Result result : results) {
      int day = result.trial().replicate().day();
      String label =
          result.trial().market().city() + (day == Replicate.NO_DAY ? "" : ", day " + day);
      if (day == Replicate.NO_DAY || !result.failed()) {
        cityOf(result.trial())
            .checksums()
            .forEach((file, sum) -> inputs.put(label + ": " + file, sum));
      }
    }
    return new Outcomes(ordered, added, inputs);
  }

  private synchronized City cityOf(Trial trial) {
    String name = trial.market().city();
    City city = Objects.requireNonNull(cities.get(name));
    int day = trial.replicate().day();
    return day == Replicate.NO_DAY
        ? city
        : drawn.computeIfAbsent(List.of(name, day), key -> city.day(day));
  }

  private void addCity(String name, City city) {
    if (!grid.days.isEmpty() && !city.hasOtherDays()) {
      throw new InputException(Findings.noOtherDays(city.name()));
    }
    cities.put(name, city);
    for (int fleet : grid.vehicles) {
      for (int capacity : grid.capacities) {
        for (Rules setting : grid.settings()) {
          var market =
              new MarketKey(name, city.isSynthetic(), fleet, capacity, grid.cells(setting));
          Market shared = market(city, market, setting);
          markets.put(market, shared);
          grid.contenders(shared.simulation())
              .forEach(contender -> jobs.addAll(jobsOf(market, contender)));
        }
      }
    }
  }

  private Market market(City city, MarketKey market, Rules setting) {
    Simulation simulation =
        Simulation.of(city)
            .vehicles(market.vehicles())
            .capacity(market.capacity())
            .rules(setting)
            .speedProfile(grid.speedProfile);
    if (grid.riders.isPresent()) {
      simulation = simulation.riders(grid.riders.get().choice());
    }
    List<String> deciding =
        List.of(
            Fingerprints.library(),
            market.city(),
            new TreeMap<>(city.checksums()).toString(),
            market.vehicles() + " of " + market.capacity(),
            // A belief that was set gives no warning, even if it is the default.
            setting.toMap() + (grid.rules.containsKey(Rule.BELIEF) ? " belief set" : ""),
            grid.speedProfile.checksum(),
            grid.riders.map(model -> model.fingerprint(city)).orElse(""));
    return new Market(simulation, Fingerprints.of(deciding));
  }

  private List<Job> jobsOf(MarketKey market, Contender contender) {
    var own = new ArrayList<Job>();
    String version = contender.version().toString();
    Market shared = Objects.requireNonNull(markets.get(market));
    Simulation simulation = shared.simulation().policy(contender.policy());
    try {
      simulation.check();
    } catch (InputException e) {
      throw new InputException("%s: %s".formatted(market, e.getMessage()), e);
    }
    for (int day : grid.days.isEmpty() ? List.of(Replicate.NO_DAY) : grid.days) {
      for (long seed : grid.seeds) {
        own.add(
            new Job(
                new Trial(market, contender.name(), new Replicate(day, seed)),
                simulation.seed(seed),
                Fingerprints.of(
                    List.of(shared.fingerprint(), contender.name(), version, day + " " + seed)),
                contender.version().isPresent()));
      }
    }
    return own;
  }
}
