package org.farepool.study.internal.plan;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.farepool.InputException;
import org.farepool.city.City;
import org.farepool.internal.Build;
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
  private final Map<MarketKey, List<Day>> markets = new LinkedHashMap<>();
  private final List<Job> jobs = new ArrayList<>();
  private final Map<String, String> provenance = new TreeMap<>();

  /** A market on one day, which lacks only a policy and a seed, and the digest of all the rest. */
  private record Day(int number, Simulation simulation, String fingerprint) {}

  /** Takes the grid's cities in order, and refuses what any run would refuse at its start. */
  public Schedule(Grid grid, List<City> cities) {
    this.grid = grid;
    provenance.putAll(Build.running().fields());
    provenance.put("library", Fingerprints.library());
    grid.base().toMap().forEach((key, value) -> provenance.put(Outcomes.DEFAULT + key, value));
    if (!grid.speedProfile.equals(SpeedProfile.flat())) {
      provenance.put("speed profile", grid.speedProfile.checksum());
    }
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
    return new Outcomes(ordered, added, provenance);
  }

  private void addCity(String name, City city) {
    Map<Integer, City> days = new LinkedHashMap<>();
    grid.days.forEach(day -> days.put(day, city.day(day)));
    if (days.isEmpty()) {
      days.put(Replicate.NO_DAY, city);
    }
    days.forEach(
        (day, drawn) -> {
          String label = day == Replicate.NO_DAY ? name : name + ", day " + day;
          drawn.checksums().forEach((file, sum) -> provenance.put(label + ": " + file, sum));
        });
    for (int fleet : grid.vehicles) {
      for (int capacity : grid.capacities) {
        for (Rules setting : grid.settings()) {
          var market =
              new MarketKey(name, city.isSynthetic(), fleet, capacity, grid.cells(setting));
          markets.put(
              market,
              days.entrySet().stream()
                  .map(day -> day(day.getKey(), day.getValue(), market, setting))
                  .toList());
          grid.contenders(setting).forEach(contender -> jobs.addAll(jobsOf(market, contender)));
        }
      }
    }
  }

  private Day day(int number, City city, MarketKey market, Rules setting) {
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
            setting.toMap().toString(),
            grid.speedProfile.checksum(),
            grid.riders.map(model -> model.fingerprint(city)).orElse(""));
    return new Day(number, simulation, Fingerprints.of(deciding));
  }

  private List<Job> jobsOf(MarketKey market, Contender contender) {
    var own = new ArrayList<Job>();
    String version = contender.version().toString();
    for (Day day : markets.getOrDefault(market, List.of())) {
      Simulation simulation = day.simulation().policy(contender.policy());
      try {
        simulation.check();
      } catch (InputException e) {
        throw new InputException("%s: %s".formatted(market, e.getMessage()), e);
      }
      for (long seed : grid.seeds) {
        own.add(
            new Job(
                new Trial(market, contender.name(), new Replicate(day.number(), seed)),
                simulation.seed(seed),
                Fingerprints.of(
                    List.of(day.fingerprint(), contender.name(), version, Long.toString(seed))),
                contender.version().isPresent()));
      }
    }
    return own;
  }
}
