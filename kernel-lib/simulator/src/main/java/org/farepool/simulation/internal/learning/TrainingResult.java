package org.farepool.simulation.internal.learning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.farepool.city.City;

/**
 * What training learned, and how that came about.
 *
 * @param markets each fleet and its rules, in words
 * @param curve every check that training made, in order
 * @param isFinished false if training was stopped early
 * @param build the version and the commit of the farepool that trained it, as far as they are known
 */
public record TrainingResult(
    Learning learning,
    List<String> markets,
    List<Day> days,
    long seed,
    List<Point> curve,
    boolean isFinished,
    Map<String, String> build) {
  /** A point of the learning curve. Money is per vehicle. */
  public record Point(int runs, double netRevenue, double abandonedShare, double profit) {}

  public TrainingResult {
    markets = List.copyOf(markets);
    days = List.copyOf(days);
    curve = List.copyOf(curve);
  }

  /** Why judging it on a city would mislead, if it would. */
  public List<String> warnings(City city) {
    List<String> warnings = new ArrayList<>();
    if (!isFinished) {
      warnings.add(
          "The policy's training was stopped early, %s. Train it again, to the end."
              .formatted(
                  curve.size() < 2
                      ? "before it had learned anything"
                      : "so it may earn less than it could"));
    }
    if (city.requests().isEmpty()) {
      return warnings;
    }
    String roads = Day.roads(city);
    Set<String> marks = Day.marks(city);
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
  public String cities() {
    return days.stream()
        .map(day -> day.city() + (day.synthetic() ? " (synthetic)" : ""))
        .distinct()
        .collect(Collectors.joining(", "));
  }
}
