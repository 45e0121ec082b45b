package org.farepool.step.internal;

/** Lets a step hand its {@link Model} to the pricing methods without showing it to users. */
public abstract class ModelOwner {
  final Model model;

  /** Keeps the model for {@link Model#of}. */
  protected ModelOwner(Model model) {
    this.model = model;
  }
}
