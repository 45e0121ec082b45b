package org.farepool.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.farepool.city.City;
import org.farepool.internal.Checksums;
import org.farepool.simulation.internal.learning.Day;
import org.farepool.simulation.internal.learning.Weights;

/**
 * Learned weights and how they came about. It makes the {@link Agent} of each run.
 *
 * @param markets each fleet and its rules, in words
 * @param curve every check that training made, in order
 * @param isFinished false if training was stopped early
 */
record Model(
    Weights weights,
    List<String> markets,
    List<Day> days,
    long seed,
    List<TrainedPolicy.Check> curve,
    boolean isFinished)
    implements Supplier<Agent>, Learned {
  Model {
    markets = List.copyOf(markets);
    days = List.copyOf(days);
    curve = List.copyOf(curve);
  }

  @Override
  public Agent get() {
    return new Agent(weights);
  }

  @Override
  public Map<String, String> checksums() {
    return Map.of("trained policy", Checksums.sha256(ModelFile.text(this)));
  }

  @Override
  public List<String> warnings(City city) {
    String roads = Day.roads(city);
    if (city.requests().isEmpty()) {
      return List.of();
    }
    Set<String> marks = Day.marks(city);
    List<String> warnings = new ArrayList<>();
    if (days.stream().anyMatch(day -> day.isIn(city, marks))) {
      warnings.add(
          "The policy is judged on a day that it was trained on, which flatters it. Judge it on another%s."
              .formatted(city.isSynthetic() ? ", such as --day 7" : ""));
    }
    if (days.stream().noneMatch(day -> day.roads().equals(roads))) {
      warnings.add(
          "The policy was trained on other roads, those of %s, and may not suit these. Train one on this city."
              .formatted(cities()));
    }
    return warnings;
  }

  /** The cities that it was trained on, in words. */
  String cities() {
    return days.stream()
        .map(day -> day.city() + (day.synthetic() ? " (synthetic)" : ""))
        .distinct()
        .collect(Collectors.joining(", "));
  }
}
