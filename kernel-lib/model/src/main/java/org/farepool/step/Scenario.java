package org.farepool.step;

import java.util.List;

/**
 * One way in which the new requests can answer their offers.
 *
 * @param accepted the ids of the new requests that accept
 * @param probability the chance that exactly these accept
 * @param assignment the best assignment of them and the waiting requests
 */
public record Scenario(List<String> accepted, double probability, Assignment assignment) {
  /** Copies the list. */
  public Scenario {
    accepted = List.copyOf(accepted);
  }
}
