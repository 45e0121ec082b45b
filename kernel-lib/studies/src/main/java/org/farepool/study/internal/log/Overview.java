package org.farepool.study.internal.log;

import static org.farepool.study.internal.log.Sums.km;
import static org.farepool.study.internal.log.Sums.mean;
import static org.farepool.study.internal.log.Sums.sum;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.farepool.simulation.Ride;
import org.farepool.simulation.Run;

/** The means and totals of one run, for its analysis and for its row in a study. */
public final class Overview {
  private Overview() {}

  /** The figures by column name, in column order. NaN is a missing value. */
  public static Map<String, Double> of(Run run, List<Journey> journeys) {
    double km = km(run.legs(), leg -> true);
    double riderKm = sum(run.legs(), leg -> leg.lengthM() * leg.ridersOnBoard()) / 1000;
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("mean_discount", meanDiscount(run.log()));
    figures.put("mean_wait_s", mean(journeys, Journey::waitSeconds));
    figures.put("mean_detour_ratio", mean(journeys, Journey::detourRatio));
    figures.put("pooling_size", mean(journeys, Journey::poolingSize));
    figures.put("pooling_km", mean(journeys, Journey::poolingM) / 1000);
    figures.put("vehicle_km", km);
    figures.put("empty_km", km(run.legs(), leg -> leg.ridersOnBoard() == 0));
    figures.put("occupancy", riderKm / km);
    figures.put("abandoned_share", run.abandonedShare());
    boolean marked = marksOffers(run);
    figures.put("unservable_offers", marked ? unservableOffers(run.log()) : Double.NaN);
    figures.put("mean_own_discount", marked ? meanOwnDiscount(run.log()) : Double.NaN);
    return figures;
  }

  /** Whether a run's log tells which offers the rule set. One in format 1 does not. */
  public static boolean marksOffers(Run run) {
    return run.figures().containsKey("unservableOffers");
  }

  /** How many offers the rule for unservable requests set. */
  public static int unservableOffers(List<Ride> rides) {
    return (int) rides.stream().filter(Ride::unservableOffer).count();
  }

  /** The mean of the offers that the policy set itself. */
  public static double meanOwnDiscount(List<Ride> rides) {
    return meanDiscount(rides.stream().filter(ride -> !ride.unservableOffer()).toList());
  }

  /** The mean discount of those who were offered a pooled ride. */
  public static double meanDiscount(List<Ride> rides) {
    return mean(
        rides.stream().filter(ride -> !Double.isNaN(ride.discount())).toList(), Ride::discount);
  }
}
