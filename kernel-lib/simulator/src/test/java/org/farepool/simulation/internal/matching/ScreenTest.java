package org.farepool.simulation.internal.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.Random;
import org.farepool.city.Roads;
import org.farepool.simulation.Fleets;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.simulation.SpeedProfile;
import org.farepool.simulation.Towns;
import org.farepool.simulation.internal.fleet.Fleet;
import org.farepool.simulation.internal.fleet.MovingVehicle;
import org.farepool.simulation.internal.fleet.Rider;
import org.junit.jupiter.api.Test;

class ScreenTest {
  /** On one street the bounds are the distances, and with one booked rider every order is tried. */
  @Test
  void isExactForOneBookedRiderOnAStreet() {
    var random = new Random(2);
    Roads street = Towns.street(random.doubles(11, 300, 900).toArray());
    int infeasible = 0;
    int passedInVain = 0;
    for (int trial = 0; trial < 1500; trial++) {
      Rules rules =
          Rules.defaults()
              .with(Rule.STOP_ORDER, "shortest")
              .with(Rule.PICKUP_PROMISE_SECONDS, 200 + random.nextInt(500))
              .with(Rule.DETOUR_RATIO, 1.1 + 2 * random.nextDouble());
      Fleets setup = Fleets.setup(1, 4, trial, rules);
      Fleet fleet = Fleets.at(street, setup);
      MovingVehicle vehicle = fleet.vehicles.get(0);
      var planner = new Planner(fleet, setup.scope(), EnumSet.noneOf(Cap.class));
      Rider booked = Fleets.rider(fleet, random.nextInt(12), random.nextInt(12), 1);
      if (planner.plan(vehicle, booked.alone)) {
        vehicle.assign(booked.alone, planner.route, 0);
        fleet.advanceTo(random.nextInt(300));
        var screen = new Screen(fleet);
        for (int i = 0; i < 30 && !vehicle.riders.isEmpty(); i++) {
          Rider rider = Fleets.rider(fleet, random.nextInt(12), random.nextInt(12), 1);
          screen.focus(rider);
          boolean feasible = planner.plan(vehicle, rider.alone);
          assertThat(screen.passes(vehicle) || !feasible).isTrue();
          infeasible += feasible ? 0 : 1;
          passedInVain += !feasible && screen.passes(vehicle) ? 1 : 0;
        }
      }
    }
    assertThat(infeasible).isGreaterThan(5000);
    assertThat(passedInVain).as("those within the bounds' rounding").isLessThan(infeasible / 250);
  }

  @Test
  void rulesOutMostVehiclesThatCannotServeAndNoneThatCan() {
    var random = new Random(1);
    Roads roads = Towns.grid(random, 9, () -> 5 + 6 * random.nextDouble());
    int feasible = 0;
    int infeasible = 0;
    int ruledOut = 0;
    for (int trial = 0; trial < 12; trial++) {
      Rules rules =
          Rules.defaults()
              .with(Rule.STOP_ORDER, "shortest")
              .with(Rule.PICKUP_PROMISE_SECONDS, 200 + 40 * trial)
              .with(Rule.TRAVEL_TIMES, trial % 2 == 0 ? "one-speed" : "network")
              .with(Rule.BOARDING_SECONDS, trial % 3 == 0 ? 20 : 0);
      SpeedProfile profile =
          trial % 4 == 1
              ? SpeedProfile.of(random.doubles(24, 0.5, 2).toArray())
              : SpeedProfile.flat();
      var setup = new Fleets(12, 4, trial, rules, profile);
      Fleet fleet = Fleets.at(roads, setup);
      var planner = new Planner(fleet, setup.scope(), EnumSet.noneOf(Cap.class));
      var screen = new Screen(fleet);
      for (int seconds = 2400; seconds < 4800; seconds += 10) {
        fleet.advanceTo(seconds);
        Rider rider =
            Fleets.rider(
                fleet, random.nextInt(roads.nodeCount()), random.nextInt(roads.nodeCount()), 1);
        screen.focus(rider);
        for (MovingVehicle vehicle : fleet.vehicles) {
          boolean passes = screen.passes(vehicle);
          if (planner.plan(vehicle, rider.alone)) {
            assertThat(passes).isTrue();
            feasible++;
            if (random.nextInt(4) == 0) {
              vehicle.assign(rider.alone, planner.route, fleet.now());
              break;
            }
          } else if (vehicle.openSeats() > 0) {
            infeasible++;
            ruledOut += passes ? 0 : 1;
          }
        }
      }
    }
    assertThat(feasible).isGreaterThan(2000);
    assertThat(ruledOut).isGreaterThan(infeasible * 6 / 10);
  }
}
