package org.farepool;

import java.util.ServiceLoader;

/**
 * Hears how far long work has come. Calls may be frequent and come from any thread.
 *
 * <p>Long work also watches its thread's interrupt flag, which a notebook's stop button sets, and
 * ends with a {@link java.util.concurrent.CancellationException}.
 */
@FunctionalInterface
public interface Progress {
  /** Reports that {@code done} of {@code total} units of the task are finished. */
  void update(String task, long done, long total);

  /** Shows nothing. */
  static Progress silent() {
    return (task, done, total) -> {};
  }

  /** A new bar that updates in place when called in a notebook; silent anywhere else. */
  static Progress standard() {
    return ServiceLoader.load(Progress.class, Progress.class.getClassLoader())
        .findFirst()
        .orElseGet(Progress::silent);
  }
}
