package org.farepool.step;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The options chosen in one scenario: at most one for each vehicle and for each request. */
public final class Assignment {
  private final List<Option> offered;
  private final int[] chosen;
  private final double utility;
  private final double shortfall;
  private final boolean capped;

  Assignment(List<Option> offered, int[] chosen, double utility, double shortfall, boolean capped) {
    this.offered = offered;
    this.chosen = chosen;
    this.utility = utility;
    this.shortfall = shortfall;
    this.capped = capped;
  }

  /** The chosen options, in the step's order. */
  public List<Option> options() {
    return Arrays.stream(chosen).mapToObj(offered::get).toList();
  }

  /** The positions of the chosen options in {@link Step#options()}, ascending. */
  public int[] optionIndexes() {
    return chosen.clone();
  }

  /** The ids of the requests that get a vehicle. */
  public List<String> served() {
    return options().stream().flatMap(option -> option.requests().stream()).toList();
  }

  /** Q: the prices of the served requests less the pickup costs. */
  public double utility() {
    return utility;
  }

  /** A utility that no assignment exceeds. It is {@link #utility()} unless this is capped. */
  public double upperBound() {
    return utility + shortfall;
  }

  /** Whether {@link Effort#searchWork()} ran out, so that a better assignment may exist. */
  public boolean capped() {
    return capped;
  }

  String trips() {
    return chosen.length == 0
        ? "nobody served"
        : options().stream()
            .map(option -> option.vehicle() + " takes " + StepText.trip(option))
            .collect(Collectors.joining("; "));
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT, "%s (utility %.4f%s)", trips(), utility, capped ? ", not proven best" : "");
  }
}
