package org.farepool.pricing;

import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/** The way in to ojAlgo for the plain reference methods. */
final class LinearModels {
  static {
    // Without this ojAlgo prints a notice about hardware profiles to standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private LinearModels() {}

  static ExpressionsBasedModel create() {
    return new ExpressionsBasedModel();
  }

  /** Solves a model that is known to be feasible and bounded. */
  static Optimisation.Result maximise(ExpressionsBasedModel model) {
    Optimisation.Result result = model.maximise();
    if (!result.getState().isOptimal()) {
      throw new IllegalStateException("ojAlgo left a linear program " + result.getState());
    }
    return result;
  }
}
