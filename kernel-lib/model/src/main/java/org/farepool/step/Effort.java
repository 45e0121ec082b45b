package org.farepool.step;

/**
 * How much work a step may spend. Every limit counts work, never time, so results repeat, and a
 * result says when a limit bit.
 *
 * @param tableRequests a component with at most this many requests, new and waiting, is valued
 *     exactly from a table of all their subsets; a request that may ride solo counts as 1.58,
 *     having three outcomes
 * @param samples how many scenarios are drawn for a larger component; one that has no more
 *     scenarios than this is still valued exactly
 * @param neighbourhood how many requests may change vehicle when a sampled scenario is solved again
 *     with or without one request; a step with over twice as many new requests is priced from
 *     relaxed assignments instead
 * @param searchWork how many elementary steps the search for an assignment may take for each
 *     option, counting 8,000 options at most
 */
public record Effort(int tableRequests, int samples, int neighbourhood, int searchWork) {
  /** Refuses limits under which nothing could be computed, or that no memory could hold. */
  public Effort {
    Checks.between("tableRequests", tableRequests, 0, 24);
    Checks.between("samples", samples, 2, 100_000);
    Checks.between("neighbourhood", neighbourhood, 1, Integer.MAX_VALUE);
    Checks.between("searchWork", searchWork, 1, Integer.MAX_VALUE);
  }

  /** The default, for a step studied by itself: exact up to 20 requests in one component. */
  public static Effort standard() {
    return new Effort(20, 1024, 24, 1_000_000);
  }

  /** For a simulation, which prices thousands of steps. */
  public static Effort light() {
    return new Effort(12, 64, 16, 20_000);
  }

  /** This effort with another largest table. */
  public Effort withTableRequests(int requests) {
    return new Effort(requests, samples, neighbourhood, searchWork);
  }

  /** This effort with another number of sampled scenarios. */
  public Effort withSamples(int scenarios) {
    return new Effort(tableRequests, scenarios, neighbourhood, searchWork);
  }

  /** This effort with another neighbourhood. */
  public Effort withNeighbourhood(int requests) {
    return new Effort(tableRequests, samples, requests, searchWork);
  }

  /** This effort with another limit on the search for an assignment. */
  public Effort withSearchWork(int stepsPerOption) {
    return new Effort(tableRequests, samples, neighbourhood, stepsPerOption);
  }
}
