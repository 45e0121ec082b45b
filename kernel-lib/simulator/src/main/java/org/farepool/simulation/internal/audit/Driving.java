package org.farepool.simulation.internal.audit;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.city.Roads;
import org.farepool.city.internal.Router;
import org.farepool.simulation.Leg;
import org.farepool.simulation.Rule;
import org.farepool.simulation.SpeedProfile;
import org.farepool.simulation.internal.record.RuleWords;
import org.farepool.simulation.internal.record.Setup;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/** What the roads and the rules allow, in plain seconds and metres, for the audit. */
public final class Driving {
  /** The log's times are rounded to the millisecond. */
  private static final double ROUNDING_SECONDS = 0.0021;

  private final Roads roads;
  private final Setup setup;
  private final Graph<Integer, Integer> graph;
  private final @Nullable Router byTime;
  private final double slowestFactor;

  /** How far off a time may be, from rounding at a high speed that is made up for at a low one. */
  final double slackSeconds;

  public Driving(Roads roads, Setup setup) {
    this.roads = roads;
    this.setup = setup;
    graph = roads.graph();
    boolean isTimed = setup.has(Rule.TRAVEL_TIMES, RuleWords.Times.NETWORK);
    byTime = isTimed ? new Router(roads.timeIndex(Progress.silent())) : null;
    double speedMps = isTimed ? roads.travelTimes().ticksPerMs() : setup.number(Rule.SPEED_MPS);
    slowestFactor = Collections.min(setup.profile.factors());
    double fastestFactor = Collections.max(setup.profile.factors());
    slackSeconds = (ROUNDING_SECONDS * fastestFactor + 0.002 / speedMps) / slowestFactor;
  }

  int node(String id) {
    return roads
        .node(id)
        .orElseThrow(
            () ->
                new InputException(
                    "The run names node %s, which this city lacks. Audit it on the city it ran on."
                        .formatted(id)));
  }

  /** The time of the fastest drive that starts at a moment. */
  double seconds(String from, String to, double startSeconds) {
    return setup.profile.duration(startSeconds, setup.usualSeconds(roads, node(from), node(to)));
  }

  double distanceM(String from, String to) {
    return roads.distanceM(node(from), node(to));
  }

  /** Whether some fastest path is as long as a leg. */
  public boolean hasLength(Leg leg) {
    if (byTime == null) {
      return leg.lengthM() == distanceM(leg.fromNode(), leg.toNode());
    }
    int from = node(leg.fromNode());
    int to = node(leg.toNode());
    long lengthMm = Math.round(1000 * leg.lengthM());
    return byTime.lengthMm(from, to) == lengthMm
        || hasEquallyFastPath(from, to, lengthMm, new HashSet<>(), new HashSet<>());
  }

  /** Walks the edges that lose no time, never through one node twice. */
  private boolean hasEquallyFastPath(
      int from, int to, long lengthMm, Set<Integer> passed, Set<List<Long>> tried) {
    if (from == to) {
      return lengthMm == 0;
    }
    if (lengthMm < 0 || passed.contains(from) || !tried.add(List.of((long) from, lengthMm))) {
      return false;
    }
    passed.add(from);
    for (int edge : graph.outgoingEdgesOf(from)) {
      int next = graph.getEdgeTarget(edge);
      double lostSeconds =
          roads.travelSeconds(edge)
              + roads.fastestSeconds(next, to)
              - roads.fastestSeconds(from, to);
      long restMm = lengthMm - Math.round(1000 * graph.getEdgeWeight(edge));
      if (lostSeconds <= slackSeconds && hasEquallyFastPath(next, to, restMm, passed, tried)) {
        return true;
      }
    }
    passed.remove(from);
    return false;
  }

  /** The least distance that a vehicle covers from one time until it enters a node at another. */
  double approachM(String node, double fromSeconds, double untilSeconds) {
    double speedMps = setup.number(Rule.SPEED_MPS);
    if (byTime != null) {
      speedMps = Double.MAX_VALUE;
      for (int edge : graph.incomingEdgesOf(node(node))) {
        double seconds = roads.travelSeconds(edge);
        speedMps = seconds > 0 ? Math.min(speedMps, graph.getEdgeWeight(edge) / seconds) : speedMps;
      }
    }
    SpeedProfile profile = setup.profile;
    double factor =
        untilSeconds - fromSeconds > 3600
            ? slowestFactor
            : Math.min(profile.factorAt(fromSeconds), profile.factorAt(untilSeconds));
    return Math.max(0, untilSeconds - fromSeconds - slackSeconds) * speedMps * factor;
  }
}
