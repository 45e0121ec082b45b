package org.farepool.simulation;

import java.util.List;
import java.util.Locale;
import org.farepool.internal.Numbers;
import org.farepool.simulation.internal.record.RunRecord;
import org.farepool.simulation.internal.record.Setup;

/**
 * Who gained what in a run: the platform, the riders and the roads. All are totals.
 *
 * @param revenue what riders paid
 * @param drivingCost {@code cost-per-km} for every km driven
 * @param fleetCost {@code cost-per-vehicle} for every vehicle
 * @param abandonmentCost {@code abandonment-cost} for every abandoned rider
 * @param riderSurplus what the served riders gained in money; NaN if their model cannot tell, or
 *     the run was saved without it
 * @param vehicleKm all that was driven
 * @param emptyKm the part of it with nobody on board
 * @param carriedKm the shortest road distances of the served requests
 * @param co2Kg {@code grams-per-km} for every km driven
 */
public record Accounts(
    double revenue,
    double drivingCost,
    double fleetCost,
    double abandonmentCost,
    double riderSurplus,
    double vehicleKm,
    double emptyKm,
    double carriedKm,
    double co2Kg) {
  static Accounts of(RunRecord run) {
    Setup setup = run.setup();
    List<Ride> served = run.log().stream().filter(ride -> ride.service().isPresent()).toList();
    double vehicleKm = run.legs().stream().mapToDouble(Leg::lengthM).sum() / 1000;
    return new Accounts(
        run.log().stream().mapToDouble(Ride::paid).sum(),
        setup.number(Rule.COST_PER_KM) * vehicleKm,
        setup.number(Rule.COST_PER_VEHICLE) * setup.vehicles,
        setup.number(Rule.ABANDONMENT_COST)
            * (double) run.log().stream().filter(ride -> ride.outcome().isAbandoned()).count(),
        served.stream().mapToDouble(ride -> ride.sale().surplus()).sum(),
        vehicleKm,
        run.legs().stream().filter(leg -> leg.ridersOnBoard() == 0).mapToDouble(Leg::lengthM).sum()
            / 1000,
        served.stream().mapToDouble(Ride::directM).sum() / 1000,
        setup.number(Rule.GRAMS_PER_KM) * vehicleKm / 1000);
  }

  /** The revenue less the three costs. */
  public double profit() {
    return revenue - drivingCost - fleetCost - abandonmentCost;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "Profit %.2f: revenue %.2f, less %.2f for driving, %.2f for the fleet and %.2f for abandoned riders. Riders' surplus %s. %.1f km driven, %.1f of them empty, for %.1f km carried; %.1f kg of CO2.",
        profit(),
        revenue,
        drivingCost,
        fleetCost,
        abandonmentCost,
        Double.isNaN(riderSurplus) ? "unknown" : Numbers.fixed(riderSurplus, 2),
        vehicleKm,
        emptyKm,
        carriedKm,
        co2Kg);
  }
}
