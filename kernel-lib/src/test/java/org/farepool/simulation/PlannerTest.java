package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.farepool.Progress;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.city.internal.Router;
import org.junit.jupiter.api.Test;

class PlannerTest {
  private static final Clock CLOCK = new Clock(0, 8);
  private static final long INFEASIBLE = Long.MAX_VALUE;

  @Test
  void bothStopOrdersMatchPlainEnumeration() {
    var random = new Random(1);
    Roads roads = Towns.grid(random, 7);
    var router = new Router(roads.index(Progress.silent()));
    Rules rules = Rules.defaults().with(Rule.DETOUR_RATIO, 2.5);
    int shorter = 0;
    for (int trial = 0; trial < 1500; trial++) {
      List<Rider> riders = new ArrayList<>();
      for (int i = random.nextInt(3); i < 4; i++) {
        int from = random.nextInt(roads.nodeCount());
        int to = random.nextInt(roads.nodeCount());
        riders.add(new Rider(new Request("r" + i, 0, from, to), router.distance(from, to), rules));
      }
      var vehicle = new Vehicle(0, random.nextInt(roads.nodeCount()), 4, roads, router, CLOCK);
      long nearestMm = planned(rules, vehicle, riders, router);
      long shortestMm = planned(rules.with(Rule.STOP_ORDER, "shortest"), vehicle, riders, router);

      assertThat(nearestMm).isEqualTo(enumerated(router, riders, vehicle.node, 0, true));
      assertThat(shortestMm).isEqualTo(enumerated(router, riders, vehicle.node, 0, false));
      shorter += shortestMm < nearestMm ? 1 : 0;
    }
    assertThat(shorter).isGreaterThan(50);
  }

  private static long planned(Rules rules, Vehicle vehicle, List<Rider> riders, Router router) {
    var planner = new Planner(4, rules, router, CLOCK, new Tally());
    return planner.plan(vehicle, riders, 0) ? planner.route.endMm() : INFEASIBLE;
  }

  /** The earliest end over all orders, or over the one that always takes the nearest stop. */
  private static long enumerated(
      Router router, List<Rider> riders, int node, long nowMm, boolean onlyNearest) {
    List<Rider> open = new ArrayList<>(riders);
    open.removeIf(rider -> rider.dropoffMm != Rider.NEVER);
    open.sort(
        Comparator.<Rider>comparingLong(rider -> router.distance(node, next(rider)))
            .thenComparing(rider -> rider.pickupMm == Rider.NEVER));
    long bestMm = open.isEmpty() ? nowMm : INFEASIBLE;
    for (Rider rider : open.subList(0, onlyNearest ? Math.min(1, open.size()) : open.size())) {
      int stop = next(rider);
      long atMm = nowMm + router.distance(node, stop);
      if (rider.pickupMm == Rider.NEVER && atMm <= CLOCK.spanMm(600)) {
        rider.pickupMm = atMm;
        bestMm = Math.min(bestMm, enumerated(router, riders, stop, atMm, onlyNearest));
        rider.pickupMm = Rider.NEVER;
      } else if (rider.pickupMm != Rider.NEVER && atMm - rider.pickupMm <= rider.longestRideMm) {
        rider.dropoffMm = atMm;
        bestMm = Math.min(bestMm, enumerated(router, riders, stop, atMm, onlyNearest));
        rider.dropoffMm = Rider.NEVER;
      }
    }
    return bestMm;
  }

  private static int next(Rider rider) {
    return rider.pickupMm == Rider.NEVER ? rider.origin : rider.destination;
  }
}
