package org.farepool.step.internal;

import org.farepool.step.internal.expectation.PreparedStep;

/** Lets a step hand its {@link PreparedStep} to the pricing methods without showing it to users. */
public abstract class ModelOwner {
  final PreparedStep model;

  /** Keeps the model for {@link Inside#of}. */
  protected ModelOwner(PreparedStep model) {
    this.model = model;
  }
}
