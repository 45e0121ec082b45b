package org.farepool.study.internal.plan;

import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.simulation.Audit;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.farepool.study.internal.results.Trial;

/**
 * A run that is ready to start.
 *
 * @param key a digest of all that decides its result, which names its saved file
 * @param reusable whether a saved run with this key can stand in for it
 */
public record Job(Trial trial, Simulation simulation, String key, boolean reusable) {
  /** Runs a simulation as every study does: silently, and refused if it fails its audit. */
  public static Run audited(Simulation simulation) {
    Run run = simulation.progress(Progress.silent()).run();
    Audit audit = run.audit();
    if (!audit.passed()) {
      throw new InputException(audit.toString());
    }
    return run;
  }
}
