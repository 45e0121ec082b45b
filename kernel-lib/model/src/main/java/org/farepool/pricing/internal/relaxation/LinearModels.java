package org.farepool.pricing.internal.relaxation;

import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/** The way in to ojAlgo for the plain reference methods. */
public final class LinearModels {
  static {
    // Without this ojAlgo prints a notice about hardware profiles to standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private LinearModels() {}

  /** An empty model. */
  public static ExpressionsBasedModel create() {
    return new ExpressionsBasedModel();
  }

  /** Solves a model that is known to be feasible and bounded. */
  public static Optimisation.Result maximise(ExpressionsBasedModel model) {
    Optimisation.Result result = model.maximise();
    if (!result.getState().isOptimal()) {
      throw new IllegalStateException("ojAlgo left a linear program " + result.getState());
    }
    return result;
  }
}
