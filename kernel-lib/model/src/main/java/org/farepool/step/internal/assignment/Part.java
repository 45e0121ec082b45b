package org.farepool.step.internal.assignment;

/** Options that a chain of shared requests and vehicles links, as a step of their own. */
public final class Part {
  private final IndexedStep step;
  private final int[] positions;

  Part(IndexedStep step, int[] positions) {
    this.step = step;
    this.positions = positions;
  }

  /** The part, with its members numbered afresh in their old order. */
  public IndexedStep step() {
    return step;
  }

  /** Where a new request of this part stands among those of the whole step. */
  public int position(int request) {
    return positions[request];
  }
}
