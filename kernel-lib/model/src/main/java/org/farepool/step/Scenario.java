package org.farepool.step;

import java.util.List;

/**
 * One way in which the new requests can answer their offers.
 *
 * @param accepted the ids of the new requests that accept the pooled ride
 * @param solo the ids of the new requests that book a solo ride instead
 * @param probability the chance of exactly these answers
 * @param assignment the best assignment of them and the waiting requests
 */
public record Scenario(
    List<String> accepted, List<String> solo, double probability, Assignment assignment) {
  /** Copies the lists. */
  public Scenario {
    accepted = List.copyOf(accepted);
    solo = List.copyOf(solo);
  }

  /** A scenario in which nobody books a solo ride. */
  public Scenario(List<String> accepted, double probability, Assignment assignment) {
    this(accepted, List.of(), probability, assignment);
  }
}
