package org.farepool.simulation;

import java.util.Optional;
import org.farepool.internal.Draws;

/**
 * A menu as a rider sees it, with the times to expect.
 *
 * @param pooled the pooled ride, if one is offered. Its detour is the one that riders can expect:
 *     the mean of the pooled rides delivered so far in the run, in proportion to the direct time
 * @param solo the solo ride, if one is offered
 * @param riderSeed fixed by the run's seed and the request's id, and never shown to a policy
 */
public record Quote(Optional<Offer> pooled, Optional<Offer> solo, long riderSeed) {
  /** One of the rider's own uniform numbers in [0, 1), for drawing a class or a taste. */
  public double draw(int index) {
    return Draws.uniform(riderSeed, index);
  }
}
