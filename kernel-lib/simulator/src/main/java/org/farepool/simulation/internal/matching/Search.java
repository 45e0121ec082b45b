package org.farepool.simulation.internal.matching;

import java.util.List;

/**
 * The vehicles that were found able to serve one rider alone.
 *
 * @param found the cheapest first, and of equal ones the nearest
 * @param beyondMm how far the first vehicle is that was not tried, or {@link #ALL_TRIED}
 * @param isCapped whether the search ended at its cap, and not because no farther vehicle could be
 *     among the cheapest
 * @param update the {@link NearbyVehicles#updates} at which this was last known to hold
 */
record Search(List<Candidate> found, long beyondMm, boolean isCapped, long update) {
  static final long ALL_TRIED = Long.MAX_VALUE;

  Search renewed(long at) {
    return new Search(found, beyondMm, isCapped, at);
  }
}
