package org.farepool.step.internal;

import org.farepool.step.internal.expectation.PreparedStep;

/** Opens a step to the pricing methods. */
public final class Inside {
  private Inside() {}

  /** All that the solvers know of a step. */
  public static PreparedStep of(ModelOwner step) {
    return step.model;
  }
}
