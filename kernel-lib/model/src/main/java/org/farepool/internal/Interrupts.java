package org.farepool.internal;

import java.util.concurrent.CancellationException;

/** Lets long loops obey a notebook's stop button, which only sets the thread's flag. */
public final class Interrupts {
  private Interrupts() {}

  /** Throws if this thread was interrupted, and clears the flag so that the next cell can run. */
  public static void check() {
    if (Thread.interrupted()) {
      throw new CancellationException("Stopped by an interrupt.");
    }
  }
}
