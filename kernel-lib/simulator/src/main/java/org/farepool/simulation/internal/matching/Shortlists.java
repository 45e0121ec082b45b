package org.farepool.simulation.internal.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.farepool.internal.Interrupts;
import org.farepool.simulation.internal.fleet.Rider;

/**
 * The vehicles that each of a group of riders keeps as options.
 *
 * <p>Half of a rider's places go to the cheapest vehicles. The other half are claims, which go to
 * vehicles that few others have claimed. While every rider's claims are among no more claimants
 * than there are claims, each rider can have a vehicle to themself (Hall's theorem), so a crowd at
 * one hub is spread over all the vehicles that it needs. With no crowd, a rider simply keeps the
 * cheapest.
 */
final class Shortlists {
  private final VehicleFinder finder;
  private final Appraiser appraiser;
  private final int maxKept;
  private final Cap keeping;
  private final int claimsEach;
  private final int[] claims;

  /** By vehicle: how many times over it is fully claimed. */
  private final int[] crowding;

  Shortlists(Scope scope, int vehicles, VehicleFinder finder, Appraiser appraiser) {
    this.finder = finder;
    this.appraiser = appraiser;
    maxKept = Math.min(scope.vehiclesKept(), scope.vehiclesTried());
    keeping = maxKept < scope.vehiclesKept() ? Cap.VEHICLES_TRIED : Cap.VEHICLES_KEPT;
    claimsEach = (maxKept + 1) / 2;
    claims = new int[vehicles];
    crowding = new int[vehicles];
  }

  /**
   * One rider's options.
   *
   * @param kept the cheapest first
   * @param cutCost no vehicle that was left out costs less; infinite if none was
   * @param cap what left the cheapest of them out
   */
  record Shortlist(Rider rider, List<Candidate> kept, double cutCost, Cap cap) {}

  /** A list for each rider, in their order. Riders with no choice to make claim first. */
  List<Shortlist> of(List<Rider> riders) {
    var lists = new Shortlist[riders.size()];
    for (boolean isCut : new boolean[] {false, true}) {
      for (int i = 0; i < lists.length; i++) {
        Interrupts.check();
        Search search = finder.of(riders.get(i));
        if (isCut == (search.found().size() > maxKept || search.beyondMm() != Search.ALL_TRIED)) {
          lists[i] = choose(riders.get(i), search);
        }
      }
    }
    for (Shortlist list : lists) {
      for (Candidate option : list.kept()) {
        claims[option.vehicle().number] = 0;
        crowding[option.vehicle().number] = 0;
      }
    }
    return Arrays.asList(lists);
  }

  private Shortlist choose(Rider rider, Search search) {
    List<Candidate> found = search.found();
    List<Candidate> kept = leastCrowded(found);
    boolean hasMore = search.beyondMm() != Search.ALL_TRIED;
    if (hasMore && crowding(kept.get(kept.size() - 1)) > 0) {
      kept = finder.byRank(rider, crowding, claimsEach);
    }
    for (Candidate option : kept) {
      crowding[option.vehicle().number] = ++claims[option.vehicle().number] / claimsEach;
    }
    double cutCost = Double.POSITIVE_INFINITY;
    if (!hasMore && found.size() <= maxKept) {
      return new Shortlist(rider, found, cutCost, keeping);
    }
    List<Candidate> claimed = kept;
    kept = new ArrayList<>();
    int others = maxKept - claimed.size();
    for (Candidate option : found) {
      if (claimed.removeIf(claim -> claim.vehicle() == option.vehicle()) || others-- > 0) {
        kept.add(option);
      } else {
        cutCost = Math.min(cutCost, option.cost());
      }
    }
    kept.addAll(claimed);
    double beyondCost = hasMore ? appraiser.least(search.beyondMm()) : Double.POSITIVE_INFINITY;
    Cap cap = search.isCapped() && beyondCost < cutCost ? Cap.VEHICLES_TRIED : keeping;
    return new Shortlist(rider, kept, Math.min(cutCost, beyondCost), cap);
  }

  /** The options to claim, the least crowded first, and of those the cheapest. */
  private List<Candidate> leastCrowded(List<Candidate> found) {
    List<Candidate> least = new ArrayList<>();
    for (Candidate option : found) {
      boolean isSettled = least.size() == claimsEach && crowding(least.get(claimsEach - 1)) == 0;
      if (isSettled || !option.isAllowed()) {
        break;
      }
      int at = least.size();
      while (at > 0 && crowding(option) < crowding(least.get(at - 1))) {
        at--;
      }
      least.add(at, option);
      if (least.size() > claimsEach) {
        least.remove(claimsEach);
      }
    }
    return least;
  }

  private int crowding(Candidate option) {
    return crowding[option.vehicle().number];
  }
}
