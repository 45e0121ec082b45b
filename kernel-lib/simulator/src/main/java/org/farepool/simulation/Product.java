package org.farepool.simulation;

/** What a rider can book. */
public enum Product {
  /** A ride at a discount, which others may join. */
  POOLED,
  /** A ride at the whole fare, with nobody else on board and no detour. */
  SOLO
}
