package org.farepool.step.internal.assignment;

/**
 * Options that a chain of shared requests and vehicles links, as a step of their own.
 *
 * @param step the part, with its members numbered afresh in their old order
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Part(IndexedStep step, int[] positions) {
  /** Where a new request of this part stands among those of the whole step. */
  public int position(int request) {
    return positions[request];
  }
}
