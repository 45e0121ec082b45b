package org.farepool.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.farepool.InputException;
import org.farepool.internal.Numbers;
import org.farepool.step.Option;
import org.farepool.step.Step;

/** A step's requests in a ring, and the options in use as lines between them. */
final class ShareRing {
  private final LayeredChart chart;
  private final List<String> requests;

  private ShareRing(LayeredChart chart, Step step) {
    this.chart = chart;
    requests = step.options().stream().flatMap(o -> o.requests().stream()).distinct().toList();
  }

  static LayeredChart draw(LayeredChart chart, Step step, double[] shares) {
    requireFeasible(step.options(), shares);
    var ring = new ShareRing(chart, step);
    List<String> vehicles = step.options().stream().map(Option::vehicle).distinct().toList();
    Set<String> served = new HashSet<>();
    for (int i = 0; i < shares.length; i++) {
      Option option = step.options().get(i);
      if (shares[i] > 0) {
        ring.option(option, shares[i], Colors.series(vehicles.indexOf(option.vehicle())));
        served.addAll(option.requests());
      }
    }
    ring.requests("served", ring.requests.stream().filter(served::contains).toList(), Colors.INK);
    ring.requests(
        "left behind",
        ring.requests.stream().filter(id -> !served.contains(id)).toList(),
        Colors.PALE);
    chart.getStyler().setMarkerSize(14);
    return chart.frame(-1.4, 1.4, -1.2, 1.2);
  }

  private void option(Option option, double share, Color color) {
    List<String> ids = option.requests();
    List<double[]> lines = new ArrayList<>();
    for (int i = 0; i < ids.size(); i++) {
      String next = ids.get((i + 1) % ids.size());
      lines.add(new double[] {east(ids.get(i)), north(ids.get(i)), east(next), north(next)});
    }
    chart.segments("", lines, color, (ids.size() == 1 ? 16 : 0) + 12 * share);
    double x = ids.stream().mapToDouble(this::east).average().orElse(0);
    double y = ids.stream().mapToDouble(this::north).average().orElse(0);
    String text =
        (share == 1 ? "all" : Numbers.shortest(Math.rint(100 * share) / 100))
            + " of "
            + option.vehicle();
    Style.label(
        chart, text, ids.size() == 1 ? 0.65 * x : 1.5 * x, ids.size() == 1 ? 0.65 * y : 1.25 * y);
  }

  private void requests(String kind, List<String> ids, Color color) {
    if (!ids.isEmpty()) {
      Style.points(
          chart,
          kind,
          ids.stream().map(this::east).toList(),
          ids.stream().map(this::north).toList(),
          color);
      ids.forEach(id -> Style.label(chart, id, 1.22 * east(id), 1.22 * north(id)));
    }
  }

  private double east(String request) {
    return Math.sin(angle(request));
  }

  private double north(String request) {
    return Math.cos(angle(request));
  }

  private double angle(String request) {
    return 2 * Math.PI * (requests.indexOf(request) - 0.5) / requests.size();
  }

  private static void requireFeasible(List<Option> options, double[] shares) {
    if (shares.length != options.size() || !Arrays.stream(shares).allMatch(share -> share >= 0)) {
      throw new InputException(
          "The shares are %s. Give one from 0 to 1 for each of the %s options."
              .formatted(Arrays.toString(shares), options.size()));
    }
    Map<String, Double> uses = new TreeMap<>();
    for (int i = 0; i < shares.length; i++) {
      uses.merge("vehicle " + options.get(i).vehicle(), shares[i], Double::sum);
      for (String id : options.get(i).requests()) {
        uses.merge("request " + id, shares[i], Double::sum);
      }
    }
    uses.forEach(
        (what, times) -> {
          if (times > 1 + 1e-9) {
            throw new InputException(
                "The shares use %s %s times. Give shares that add up to at most 1 there."
                    .formatted(what, Numbers.shortest(times)));
          }
        });
  }
}
