package org.farepool.simulation.internal.repositioning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.farepool.city.Request;
import org.farepool.simulation.Market;
import org.farepool.simulation.Repositioning;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Vehicle;
import org.farepool.simulation.internal.places.Transport;
import org.farepool.simulation.internal.places.Zones;
import org.jspecify.annotations.Nullable;

/**
 * Once a minute, sends idle vehicles to the zones that lack them, in the least total time.
 *
 * <p>The vehicles that are free or soon will be are shared out among square zones: one for each
 * waiting rider, and the rest in proportion to the recent requests. What a zone should have and is
 * not about to have is its unmet demand.
 */
public final class Rebalancing implements Repositioning {
  private static final double EVERY_SECONDS = 60;

  /** A vehicle counts where its route ends if it gets there within this time. */
  private static final double SOON_SECONDS = 300;

  private static final double ZONE_IN_MATCHING_RADII = 0.5;
  private static final int MAX_ZONES_ACROSS = 20;

  private @Nullable Zones zones;
  private double nextSeconds = Double.NEGATIVE_INFINITY;

  /** One zone's vehicles and demand. */
  private static final class Zone {
    final List<Integer> idle = new ArrayList<>();
    int arriving;
    int wanted;
    int recent;

    /** Where a vehicle is sent: the origin of a waiting rider, or else of the latest request. */
    int node;

    int unmet() {
      return Math.max(0, wanted - arriving);
    }
  }

  @Override
  public int[] targets(List<Vehicle> idle, Market market) {
    int[] targets = new int[idle.size()];
    Arrays.fill(targets, STAY);
    if (idle.isEmpty() || market.timeSeconds() < nextSeconds) {
      return targets;
    }
    nextSeconds = market.timeSeconds() + EVERY_SECONDS;
    List<Zone> all = survey(idle, market);
    List<Zone> from = all.stream().filter(zone -> zone.idle.size() > zone.unmet()).toList();
    List<Zone> to = all.stream().filter(zone -> zone.idle.size() < zone.unmet()).toList();
    int[][] moves =
        Transport.cheapest(
            from.stream().mapToInt(zone -> zone.idle.size() - zone.unmet()).toArray(),
            to.stream().mapToInt(zone -> zone.unmet() - zone.idle.size()).toArray(),
            (i, j) ->
                market.travelSeconds(idle.get(from.get(i).idle.get(0)).node(), to.get(j).node));
    for (int i = 0; i < from.size(); i++) {
      int sent = 0;
      for (int j = 0; j < to.size(); j++) {
        for (int k = 0; k < moves[i][j]; k++) {
          targets[from.get(i).idle.get(sent++)] = to.get(j).node;
        }
      }
    }
    return targets;
  }

  private List<Zone> survey(List<Vehicle> idle, Market market) {
    if (zones == null) {
      double sizeM = ZONE_IN_MATCHING_RADII * market.rules().number(Rule.MATCHING_RADIUS_M);
      zones = new Zones(market.roads(), sizeM, MAX_ZONES_ACROSS);
    }
    Zones grid = zones;
    Map<Integer, Zone> byNumber = new TreeMap<>();
    IntFunction<Zone> zoneOf = node -> byNumber.computeIfAbsent(grid.of(node), n -> new Zone());
    int free = 0;
    for (Vehicle vehicle : market.fleet()) {
      if (vehicle.endSeconds() <= market.timeSeconds() + SOON_SECONDS) {
        zoneOf.apply(vehicle.target().orElse(vehicle.endNode())).arriving++;
        free++;
      }
    }
    for (int i = 0; i < idle.size(); i++) {
      Zone zone = zoneOf.apply(idle.get(i).node());
      zone.idle.add(i);
      zone.arriving--;
    }
    List<Request> recent = market.recentRequests(market.rules().number(Rule.RECENT_SECONDS));
    for (Request request : recent) {
      Zone zone = zoneOf.apply(request.origin());
      zone.recent++;
      zone.node = request.origin();
    }
    for (Request request : market.waitingRequests()) {
      Zone zone = zoneOf.apply(request.origin());
      zone.wanted++;
      zone.node = request.origin();
      free--;
    }
    List<Zone> all = new ArrayList<>(byNumber.values());
    if (free > 0 && !recent.isEmpty()) {
      shareOut(free, all, recent.size());
    }
    return all;
  }

  /** Apportions vehicles by the recent requests, the last few by the largest remainders. */
  private static void shareOut(long vehicles, List<Zone> zones, int requests) {
    long left = vehicles;
    for (Zone zone : zones) {
      int whole = (int) (vehicles * zone.recent / requests);
      zone.wanted += whole;
      left -= whole;
    }
    zones.stream()
        .sorted(Comparator.comparingLong(zone -> -(vehicles * zone.recent % requests)))
        .limit(left)
        .forEach(zone -> zone.wanted++);
  }
}
