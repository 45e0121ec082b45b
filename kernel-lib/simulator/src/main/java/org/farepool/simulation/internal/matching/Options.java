package org.farepool.simulation.internal.matching;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.farepool.internal.Interrupts;
import org.farepool.simulation.internal.fleet.MovingVehicle;
import org.farepool.simulation.internal.matching.Shortlists.Shortlist;

/** Every trip among a group of riders within the caps, and what the caps left out. */
final class Options {
  /** The single riders' trips first, in the riders' order. */
  final List<Candidate> trips = new ArrayList<>();

  private final List<Shortlist> lists;
  private final double bonus;
  private final Map<MovingVehicle, List<Candidate>> byVehicle = new LinkedHashMap<>();
  private final Set<Cap> cutPooling = EnumSet.noneOf(Cap.class);

  /**
   * Pools the riders' shortlists.
   *
   * @param bonus what serving a rider is worth beyond their price
   */
  Options(List<Shortlist> lists, Pooling pooling, double bonus) {
    this.lists = lists;
    this.bonus = bonus;
    for (Shortlist list : lists) {
      for (Candidate single : list.kept()) {
        trips.add(single);
        byVehicle.computeIfAbsent(single.vehicle(), vehicle -> new ArrayList<>()).add(single);
      }
    }
    byVehicle.forEach(
        (vehicle, alone) -> {
          List<Candidate> willing = new ArrayList<>(alone);
          willing.removeIf(Candidate::isSolo);
          if (willing.size() > 1 && pooling.room(vehicle) > 1) {
            Interrupts.check();
            pooling.grow(willing, bonus, trips, cutPooling);
          }
        });
    trips.removeIf(trip -> !trip.isAllowed());
  }

  /**
   * Adds the caps that may have changed an assignment. What was left out cannot have helped a rider
   * who would lose money on it, or who had a vehicle to spare that is no dearer.
   */
  void blame(Set<MovingVehicle> taken, Set<Cap> reached) {
    reached.addAll(cutPooling);
    for (Shortlist list : lists) {
      if (list.rider().price() + bonus > list.cutCost() && !hasSpare(list, taken)) {
        reached.add(list.cap());
      }
    }
  }

  private boolean hasSpare(Shortlist list, Set<MovingVehicle> taken) {
    for (Candidate single : list.kept()) {
      boolean isSpare =
          !taken.contains(single.vehicle())
              || byVehicle.getOrDefault(single.vehicle(), List.of()).size() == 1;
      if (isSpare && single.cost() <= list.cutCost()) {
        return true;
      }
    }
    return false;
  }
}
