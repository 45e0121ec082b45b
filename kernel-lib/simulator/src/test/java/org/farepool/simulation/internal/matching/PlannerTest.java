package org.farepool.simulation.internal.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.farepool.city.Roads;
import org.farepool.simulation.Fleets;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Towns;
import org.farepool.simulation.internal.fleet.Fleet;
import org.farepool.simulation.internal.fleet.MovingVehicle;
import org.farepool.simulation.internal.fleet.Rider;
import org.junit.jupiter.api.Test;

class PlannerTest {
  private static final long INFEASIBLE = Long.MAX_VALUE;

  /** At 8 m/s. */
  private static final long TICKS_PER_SECOND = 8000;

  private static final Roads ROADS = Towns.grid(new Random(1), 5);

  @Test
  void bothStopOrdersMatchPlainEnumeration() {
    var random = new Random(1);
    int shorter = 0;
    int feasible = 0;
    for (int trial = 0; trial < 1200; trial++) {
      int boardingSeconds = trial % 2 * 20;
      Rules rules =
          Rules.defaults()
              .with(Rule.DETOUR_RATIO, 2.5)
              .with(Rule.PICKUP_PROMISE_SECONDS, 500)
              .with(Rule.BOARDING_SECONDS, boardingSeconds)
              .with(Rule.SEATS, "on-board");
      Fleets setup = Fleets.setup(1, 6, trial, rules);
      Fleet fleet = Fleets.at(ROADS, setup);
      MovingVehicle vehicle = fleet.vehicles.get(0);
      List<Rider> riders = new ArrayList<>();
      for (int i = random.nextInt(3); i < 4; i++) {
        int from = random.nextInt(ROADS.nodeCount());
        int to = (from + 1 + random.nextInt(ROADS.nodeCount() - 1)) % ROADS.nodeCount();
        riders.add(Fleets.rider(fleet, from, to, 1 + random.nextInt(4) / 3));
      }
      long[] ends = new long[2];
      for (int order = 0; order < 2; order++) {
        Rules ordered = rules.with(Rule.STOP_ORDER, order == 0 ? "nearest" : "shortest");
        var planner =
            new Planner(
                fleet, Fleets.setup(1, 6, trial, ordered).scope(), EnumSet.noneOf(Cap.class));
        ends[order] = planner.plan(vehicle, riders) ? planner.route.end() : INFEASIBLE;
        var plain = new Enumeration(riders, boardingSeconds * TICKS_PER_SECOND, order == 0);
        boolean fits = riders.stream().mapToInt(rider -> rider.seats).sum() <= 6;
        assertThat(ends[order])
            .isEqualTo(fits ? plain.earliestEnd(vehicle.node, -1, 0) : INFEASIBLE);
      }
      shorter += ends[1] < ends[0] ? 1 : 0;
      feasible += ends[0] < INFEASIBLE ? 1 : 0;
    }
    assertThat(shorter).isGreaterThan(50);
    assertThat(feasible).isGreaterThan(100);
  }

  /** Every order of the stops, or the one that always takes the nearest. */
  private static final class Enumeration {
    private final List<Rider> open;
    private final long boardingTicks;
    private final boolean onlyNearest;
    private final Map<Rider, Long> leftAt = new HashMap<>();

    Enumeration(List<Rider> riders, long boardingTicks, boolean onlyNearest) {
      this.open = new ArrayList<>(riders);
      this.boardingTicks = boardingTicks;
      this.onlyNearest = onlyNearest;
    }

    long earliestEnd(int node, long arrived, long departure) {
      List<Rider> sorted = new ArrayList<>(open);
      sorted.sort(
          Comparator.<Rider>comparingLong(rider -> ticks(node, next(rider)))
              .thenComparing(rider -> !leftAt.containsKey(rider)));
      long best = open.isEmpty() ? departure : INFEASIBLE;
      for (Rider rider : sorted.subList(0, onlyNearest ? Math.min(1, open.size()) : open.size())) {
        int stop = next(rider);
        long at = stop == node && arrived >= 0 ? arrived : departure + ticks(node, stop);
        if (!leftAt.containsKey(rider) && at <= 500 * TICKS_PER_SECOND) {
          leftAt.put(rider, at + boardingTicks);
          best = Math.min(best, earliestEnd(stop, at, at + boardingTicks));
          leftAt.remove(rider);
        } else if (leftAt.containsKey(rider)
            && 2 * (at - leftAt.get(rider)) <= 5 * rider.directTicks) {
          int place = open.indexOf(rider);
          open.remove(place);
          best = Math.min(best, earliestEnd(stop, at, at + boardingTicks));
          open.add(place, rider);
        }
      }
      return best;
    }

    private int next(Rider rider) {
      return leftAt.containsKey(rider) ? rider.destination : rider.origin;
    }

    private static long ticks(int from, int to) {
      return Math.round(1000 * ROADS.distanceM(from, to));
    }
  }
}
