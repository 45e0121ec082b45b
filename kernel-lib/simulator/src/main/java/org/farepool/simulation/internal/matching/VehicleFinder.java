package org.farepool.simulation.internal.matching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.farepool.simulation.internal.fleet.Fleet;
import org.farepool.simulation.internal.fleet.MovingVehicle;
import org.farepool.simulation.internal.fleet.Rider;
import org.jspecify.annotations.Nullable;

/**
 * Finds the vehicles that can serve a rider alone, and remembers them while nothing near changes.
 */
final class VehicleFinder {
  private final Fleet fleet;
  private final NearbyVehicles nearby;
  private final Screen screen;
  private final Appraiser appraiser;
  private final int maxFound;
  private final int maxKept;
  private IdentityHashMap<Rider, Search> current = new IdentityHashMap<>();
  private IdentityHashMap<Rider, Search> previous = new IdentityHashMap<>();

  /** The least costs that the nearest vehicles settled, for riders with no whole search yet. */
  private final IdentityHashMap<Rider, Double> glanced = new IdentityHashMap<>();

  private final boolean mayGlance;
  private boolean isUpToDate;
  private long searches;

  VehicleFinder(Fleet fleet, Scope scope, Appraiser appraiser) {
    this.fleet = fleet;
    this.appraiser = appraiser;
    nearby = new NearbyVehicles(fleet, scope.radiusM());
    screen = new Screen(fleet);
    maxFound = scope.vehiclesTried();
    maxKept = scope.vehiclesKept();
    mayGlance = !scope.seeksShortestOrder(); // whose cap is counted over whole searches
  }

  /** Begins a step. */
  void begin() {
    previous = current;
    current = new IdentityHashMap<>(previous.size());
    glanced.clear();
    isUpToDate = false;
  }

  /** Forgets every search, as when the costs are another matching's. */
  void forget() {
    current.clear();
    previous.clear();
    glanced.clear();
  }

  /** How often vehicles were sought. */
  long searches() {
    return searches;
  }

  /** The least cost of a rider's vehicles. Many who are priced decline, and need no more. */
  double cheapestCost(Rider rider) {
    boolean isNew = !current.containsKey(rider) && !previous.containsKey(rider);
    Double cost =
        isNew && mayGlance && appraiser.least(1) > 0
            ? glanced.computeIfAbsent(rider, this::glance)
            : null;
    if (cost != null) {
      return cost;
    }
    List<Candidate> found = of(rider).found();
    return found.isEmpty() ? Double.POSITIVE_INFINITY : found.get(0).cost();
  }

  /**
   * Searches only until the least cost is known. Null if the fleet is too sparse for that to pay.
   */
  private @Nullable Double glance(Rider rider) {
    focus(rider);
    if (!nearby.lineUpAround(rider)) {
      return null;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int allowed = 0; ; ) {
      MovingVehicle vehicle = nearby.next(screen, true);
      if (vehicle == null || allowed == maxFound || least <= appraiser.least(nearby.distanceMm())) {
        searches++;
        return least;
      }
      Candidate option = appraiser.appraise(vehicle, rider.alone, nearby.distanceMm());
      if (option != null && option.isAllowed()) {
        allowed++;
        least = option.cost() < least ? option.cost() : least;
      }
    }
  }

  Search of(Rider rider) {
    Search search = current.get(rider);
    if (search == null) {
      focus(rider);
      Search earlier = previous.get(rider);
      search = earlier != null ? renew(rider, earlier) : seekFirst(rider);
      current.put(rider, search);
    }
    return search;
  }

  private void focus(Rider rider) {
    if (!isUpToDate) {
      nearby.update();
      isUpToDate = true;
    }
    fleet.travel.focus(rider.origin, rider.destination);
    screen.focus(rider);
  }

  private Search seekFirst(Rider rider) {
    if (!nearby.lineUpAround(rider)) {
      nearby.lookAround(rider.origin);
      nearby.lineUp(null);
    }
    return seek(rider);
  }

  private Search renew(Rider rider, Search earlier) {
    nearby.lookAround(rider.origin);
    if (rider.hadVehicleInReach) {
      nearby.narrow(screen);
    }
    if (holds(earlier)) {
      return earlier.renewed(nearby.updates());
    }
    nearby.lineUp(null);
    return seek(rider);
  }

  /**
   * Whether only parked vehicles are near enough to matter, and what they could do is as it was.
   */
  private boolean holds(Search earlier) {
    if (nearby.anyMoved(earlier.update()) || !fleet.travel.clock.isSteady()) {
      return false;
    }
    for (Candidate option : earlier.found()) {
      if (!appraiser.isSteady()
          || fleet.promises.countFromRequest()
          || nearby.hasMoved(option.vehicle(), earlier.update())) {
        return false;
      }
    }
    return true;
  }

  /** Tries the vehicles that are lined up. */
  private Search seek(Rider rider) {
    searches += glanced.containsKey(rider) ? 0 : 1;
    List<Candidate> found = new ArrayList<>();
    int allowed = 0;
    while (true) {
      // A vehicle that comes too late matters only as the one at which the search stops.
      boolean mayStop = allowed == maxFound || (found.size() >= maxKept && appraiser.least(0) == 0);
      MovingVehicle vehicle = next(rider, rider.hadVehicleInReach && !mayStop);
      if (vehicle == null) {
        return new Search(found, Search.ALL_TRIED, false, nearby.updates());
      }
      long distanceMm = nearby.distanceMm();
      boolean isSettled =
          found.size() >= maxKept && found.get(maxKept - 1).cost() <= appraiser.least(distanceMm);
      if (isSettled || allowed == maxFound) {
        return new Search(found, distanceMm, !isSettled, nearby.updates());
      }
      Candidate option = alone(vehicle, rider);
      if (option != null) {
        allowed += option.isAllowed() ? 1 : 0;
        found.add(option);
        for (int i = found.size() - 1; i > 0 && option.cost() < found.get(i - 1).cost(); i--) {
          Collections.swap(found, i, i - 1);
        }
      }
    }
  }

  /** Up to some vehicles that can serve a rider: of the lowest rank, and of those the nearest. */
  List<Candidate> byRank(Rider rider, int[] ranks, int wanted) {
    Search known = of(rider);
    List<Candidate> options = new ArrayList<>();
    focus(rider);
    nearby.lookAround(rider.origin);
    nearby.lineUp(ranks);
    while (options.size() < wanted) {
      MovingVehicle vehicle = next(rider, false);
      if (vehicle == null) {
        break;
      }
      Candidate option = with(vehicle, known.found());
      if (option == null && nearby.distanceMm() >= known.beyondMm()) {
        option = alone(vehicle, rider);
      }
      if (option != null && option.isAllowed()) {
        options.add(option);
      }
    }
    return options;
  }

  /**
   * Until one is known to be in reach none with seats is screened out, so that the log can tell the
   * reason.
   */
  private @Nullable MovingVehicle next(Rider rider, boolean mayEnd) {
    boolean needsEmptyVehicle = rider.isSolo && fleet.promises.booksSeats();
    return nearby.next(rider.hadVehicleInReach || needsEmptyVehicle ? screen : null, mayEnd);
  }

  private static @Nullable Candidate with(MovingVehicle vehicle, List<Candidate> options) {
    for (Candidate option : options) {
      if (option.vehicle() == vehicle) {
        return option;
      }
    }
    return null;
  }

  private @Nullable Candidate alone(MovingVehicle vehicle, Rider rider) {
    if (vehicle.openSeats() < rider.seats) {
      return null;
    }
    rider.hadVehicleInReach = true;
    Candidate option = appraiser.appraise(vehicle, rider.alone, nearby.distanceMm());
    rider.hadFeasibleTrip |= option != null;
    return option;
  }
}
