package org.farepool.simulation.internal.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.farepool.city.Roads;
import org.farepool.simulation.Fleets;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Towns;
import org.farepool.simulation.internal.fleet.Fleet;
import org.farepool.simulation.internal.fleet.MovingVehicle;
import org.farepool.simulation.internal.fleet.Rider;
import org.farepool.simulation.internal.fleet.Route;
import org.junit.jupiter.api.Test;

class PoolingTest {
  private static final Roads STREET = Towns.street(800, 800, 800, 800, 800, 800);

  /** One vehicle, whose trips cost 1 for each km from it to each of their riders. */
  private static final class Scene implements TripCost {
    final Fleets setup;
    final Fleet fleet;
    final Planner planner;
    final Appraiser appraiser;
    final Set<Cap> reached = EnumSet.noneOf(Cap.class);
    final List<Rider> riders = new ArrayList<>();

    Scene(Roads roads, int capacity, long seed, Rules rules) {
      setup = Fleets.setup(1, capacity, seed, rules);
      fleet = Fleets.at(roads, setup);
      planner = new Planner(fleet, setup.scope(), reached);
      appraiser = new Appraiser(fleet, planner, this);
    }

    Rider add(int from, int to) {
      riders.add(Fleets.rider(fleet, from, to, 1));
      return riders.get(riders.size() - 1);
    }

    MovingVehicle vehicle() {
      return fleet.vehicles.get(0);
    }

    long distanceMm(Rider rider) {
      return fleet.travel.byLength.distance(vehicle().node, rider.origin);
    }

    /** The pooled trips, each as a bit set over the riders. */
    Set<Integer> pooled(double bonus) {
      List<Candidate> alone = new ArrayList<>();
      riders.stream()
          .map(rider -> appraiser.appraise(vehicle(), rider.alone, distanceMm(rider)))
          .filter(Objects::nonNull)
          .forEach(alone::add);
      List<Candidate> trips = new ArrayList<>();
      if (!alone.isEmpty()) {
        new Pooling(setup.scope(), appraiser).grow(alone, bonus, trips, reached);
      }
      assertThat(trips)
          .allMatch(
              trip ->
                  trip.distanceMm() == trip.riders().stream().mapToLong(this::distanceMm).sum());
      return trips.stream()
          .map(trip -> trip.riders().stream().mapToInt(rider -> 1 << riders.indexOf(rider)).sum())
          .collect(Collectors.toSet());
    }

    @Override
    public double of(MovingVehicle vehicle, Route planned) {
      return IntStream.range(0, planned.size())
          .filter(planned::isNewPickup)
          .mapToDouble(stop -> distanceMm(planned.rider(stop)) / 1e6)
          .sum();
    }

    @Override
    public double leastPerKm() {
      return 1;
    }

    @Override
    public boolean isSteady() {
      return true;
    }
  }

  @Test
  void findsEveryFeasibleTripWhoseSmallerPartsAreAllFeasible() {
    var random = new Random(1);
    Roads roads = Towns.grid(random, 4);
    int ofFour = 0;
    int withAnInfeasiblePart = 0;
    for (int trial = 0; trial < 150; trial++) {
      var scene =
          new Scene(
              roads,
              4,
              trial,
              Rules.defaults().with(Rule.DETOUR_RATIO, 2.5).with(Rule.BASE_FARE, 50));
      for (int i = 0; i < 7; i++) {
        scene.add(random.nextInt(6), 6 + random.nextInt(roads.nodeCount() - 6));
      }
      // The planner breaks ties by the riders' order, which in pooling is by their value.
      scene.riders.sort(
          Comparator.comparingDouble(rider -> -(rider.fare - scene.distanceMm(rider) / 1e6)));
      Set<Integer> expected = new HashSet<>(Set.of(0));
      for (int set = 1; set < 1 << 7; set++) {
        int whole = set;
        List<Integer> members =
            IntStream.range(0, 7).filter(i -> (whole >> i & 1) == 1).boxed().toList();
        if (scene.planner.plan(scene.vehicle(), members.stream().map(scene.riders::get).toList())) {
          if (members.stream().allMatch(i -> expected.contains(whole & ~(1 << i)))) {
            expected.add(set);
          } else {
            withAnInfeasiblePart++;
          }
        }
      }
      expected.removeIf(set -> Integer.bitCount(set) < 2);
      assertThat(scene.pooled(0)).as("trial %s", trial).isEqualTo(expected);
      assertThat(scene.reached).isEmpty();
      ofFour += expected.stream().anyMatch(set -> Integer.bitCount(set) == 4) ? 1 : 0;
    }
    assertThat(ofFour).isPositive();
    assertThat(withAnInfeasiblePart).isPositive();
  }

  /** Riders from where the vehicle is to the far end of the street, with these discounts. */
  private static Scene together(int capacity, Rules rules, double... discounts) {
    var scene = new Scene(STREET, capacity, 1, rules);
    int node = scene.vehicle().node;
    Arrays.stream(discounts)
        .forEach(discount -> scene.add(node, node < 3 ? 6 : 0).discount = discount);
    return scene;
  }

  @Test
  void theCapCutsTheLeastValuablePairsAndSaysSo() {
    Scene cut = together(2, Rules.defaults().with(Rule.MAX_TRIPS_TRIED, 2), 0.9, 0.1, 0.5, 0.3);
    assertThat(cut.pooled(0)).containsExactlyInAnyOrder(0b1010, 0b0110);
    assertThat(cut.reached).containsExactly(Cap.TRIPS_TRIED);
    Scene whole = together(2, Rules.defaults().with(Rule.MAX_TRIPS_TRIED, 6), 0.9, 0.1, 0.5, 0.3);
    assertThat(whole.pooled(0)).hasSize(6);
    assertThat(whole.reached).isEmpty();
  }

  @Test
  void aRiderIsLeftOutOnlyIfNoCompanyCouldPayForThePickup() {
    // One rider pays 1 and is at hand. The other pays nothing, and fetching them costs 1.6.
    Rules rules = Rules.defaults().with(Rule.BASE_FARE, 1).with(Rule.FARE_PER_KM, 0);
    for (int capacity : new int[] {2, 3}) {
      for (double bonus : new double[] {0, 0.29, 0.31}) {
        Scene scene = together(capacity, rules, 0);
        int node = scene.vehicle().node;
        scene.add(node < 3 ? node + 2 : node - 2, node < 3 ? 6 : 0).discount = 1;
        assertThat(scene.pooled(bonus)).hasSize(capacity == 3 || bonus > 0.3 ? 1 : 0);
      }
    }
  }
}
