package org.farepool.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.farepool.InputException;
import org.farepool.city.City;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Simulation;

/** The axes of a study, whose product is its runs. */
record Grid(
    List<CitySource> cities,
    List<Integer> vehicles,
    List<Integer> capacities,
    Map<Rule, List<String>> rules,
    List<Contender> policies,
    List<Long> seeds) {
  static final int MAX_RUNS = 1_000_000;

  /**
   * A run that is ready to start.
   *
   * @param key a digest of all that decides its result, which names its saved file
   * @param reusable whether a saved run with this key can stand in for it
   */
  record Job(Trial trial, Simulation simulation, String key, boolean reusable) {}

  /** Refuses a grid that is surely a slip, before anything is loaded. */
  void checkSize() {
    double runs = (double) cities.size() * vehicles.size() * capacities.size() * seeds.size();
    runs *= Contender.withBaselines(policies).size();
    for (List<String> values : rules.values()) {
      runs *= values.size();
    }
    if (runs > MAX_RUNS) {
      throw new InputException(
          "The study has %s runs. Split it into studies of at most %s."
              .formatted((long) runs, MAX_RUNS));
    }
  }

  /** A city's runs in the order of runs.csv: by fleet, capacity, rules, policy and seed. */
  List<Job> jobs(String name, City city) {
    String inputs = new TreeMap<>(city.checksums()).toString();
    var jobs = new ArrayList<Job>();
    for (int fleet : vehicles) {
      for (int capacity : capacities) {
        for (Rules setting : settings()) {
          var market = new Market(name, city.isSynthetic(), fleet, capacity, columns(setting));
          Simulation simulation =
              Simulation.of(city).vehicles(fleet).capacity(capacity).rules(setting);
          String shared =
              Fingerprints.of(
                  List.of(
                      Fingerprints.library(),
                      name,
                      inputs,
                      fleet + " of " + capacity,
                      setting.toMap().toString()));
          addJobs(jobs, market, simulation, shared);
        }
      }
    }
    return jobs;
  }

  private void addJobs(List<Job> jobs, Market market, Simulation simulation, String shared) {
    for (Contender contender : Contender.withBaselines(policies)) {
      String version = contender.version().toString();
      for (long seed : seeds) {
        jobs.add(
            new Job(
                new Trial(market, contender.name(), seed),
                simulation.policy(contender.policy()).seed(seed),
                Fingerprints.of(List.of(shared, contender.name(), version, Long.toString(seed))),
                contender.version().isPresent()));
      }
    }
  }

  /** Every combination of the rules' values. */
  private List<Rules> settings() {
    List<Rules> settings = List.of(Rules.defaults());
    for (Map.Entry<Rule, List<String>> axis : rules.entrySet()) {
      settings =
          settings.stream()
              .flatMap(base -> axis.getValue().stream().map(v -> base.with(axis.getKey(), v)))
              .toList();
    }
    return settings;
  }

  private Map<String, String> columns(Rules setting) {
    Map<String, String> columns = new LinkedHashMap<>();
    rules.keySet().forEach(rule -> columns.put(rule.key().replace('-', '_'), setting.text(rule)));
    return columns;
  }
}
