package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import org.farepool.Progress;
import org.farepool.city.Roads;
import org.farepool.city.internal.Router;
import org.junit.jupiter.api.Test;

class NearbyVehiclesTest {
  @Test
  void findsTheNearestByRoadAsAFullScanDoes() {
    var random = new Random(1);
    Roads roads = Towns.grid(random, 14);
    var router = new Router(roads.index(Progress.silent()));
    List<Vehicle> fleet = new ArrayList<>();
    for (int i = 0; i < 150; i++) {
      var vehicle =
          new Vehicle(i, random.nextInt(roads.nodeCount()), 4, roads, router, new Clock(0, 8));
      vehicle.momentMm = random.nextBoolean() ? 0 : random.nextInt(500_000);
      fleet.add(vehicle);
    }
    var nearby = new NearbyVehicles(fleet, 4, Rules.defaults(), router);
    nearby.update(0);
    for (int node = 0; node < roads.nodeCount(); node++) {
      int target = node;
      ToLongFunction<Vehicle> mm = v -> v.momentMm + router.distance(v.node, target);
      List<Vehicle> found = new ArrayList<>();
      nearby.search(node);
      for (Vehicle vehicle = nearby.next(); vehicle != null; vehicle = nearby.next()) {
        assertThat(nearby.distanceMm()).isEqualTo(mm.applyAsLong(vehicle));
        found.add(vehicle);
      }
      assertThat(found)
          .isEqualTo(
              fleet.stream()
                  .filter(vehicle -> mm.applyAsLong(vehicle) <= 3_000_000)
                  .sorted(Comparator.comparingLong(mm))
                  .toList());
    }
  }
}
