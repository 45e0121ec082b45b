package org.farepool.cli;

import org.farepool.InputException;
import picocli.CommandLine.Command;

@Command(name = "bench", description = "x")
final class BenchCommand implements Runnable {
  @Override
  public void run() {
    throw new InputException("This build has no bench command yet.");
  }
}
