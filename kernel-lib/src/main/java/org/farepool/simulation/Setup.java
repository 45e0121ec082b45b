package org.farepool.simulation;

import org.farepool.internal.Draws;

/** What a run was asked to do, apart from its city and its policy. */
record Setup(int vehicles, int capacity, long seed, Rules rules) {
  /** A rider's one uniform number: the rider accepts when it is below G(θ). */
  double draw(String requestId) {
    return Draws.uniform(Draws.mix(seed, 0), Draws.key(requestId));
  }

  long fleetSeed() {
    return Draws.mix(seed, 1);
  }

  long repositioningSeed() {
    return Draws.mix(seed, 2);
  }
}
