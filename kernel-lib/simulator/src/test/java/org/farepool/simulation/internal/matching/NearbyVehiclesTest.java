package org.farepool.simulation.internal.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import org.farepool.city.Roads;
import org.farepool.simulation.Fleets;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Towns;
import org.farepool.simulation.internal.fleet.Fleet;
import org.farepool.simulation.internal.fleet.MovingVehicle;
import org.junit.jupiter.api.Test;

class NearbyVehiclesTest {
  @Test
  void findsTheNearestByRoadAsAFullScanDoes() {
    var random = new Random(1);
    Roads roads = Towns.grid(random, 14);
    Fleet fleet = Fleets.at(roads, Fleets.setup(150, 4, 1, Rules.defaults()));
    fleet.vehicles.subList(0, 75).forEach(v -> v.reposition(random.nextInt(roads.nodeCount())));
    fleet.advanceTo(77);
    int[] ranks = random.ints(150, 0, 3).toArray();
    var nearby = new NearbyVehicles(fleet, 3000);
    nearby.update();
    for (int node = 0; node < roads.nodeCount(); node++) {
      int target = node;
      boolean isRanked = node % 2 == 0;
      ToLongFunction<MovingVehicle> mm =
          v -> v.moment - fleet.now() + Math.round(1000 * roads.distanceM(v.node, target));
      List<MovingVehicle> found = new ArrayList<>();
      nearby.lookAround(node);
      nearby.lineUp(isRanked ? ranks : null);
      for (MovingVehicle vehicle = nearby.next(null, false);
          vehicle != null;
          vehicle = nearby.next(null, false)) {
        assertThat(nearby.distanceMm()).isEqualTo(mm.applyAsLong(vehicle));
        found.add(vehicle);
      }
      assertThat(found)
          .isEqualTo(
              fleet.vehicles.stream()
                  .filter(vehicle -> mm.applyAsLong(vehicle) <= 3_000_000)
                  .sorted(
                      Comparator.<MovingVehicle>comparingInt(v -> isRanked ? ranks[v.number] : 0)
                          .thenComparingLong(mm))
                  .toList());
    }
  }
}
