package org.farepool.cli;

import org.farepool.InputException;
import picocli.CommandLine.Command;

@Command(name = "simulate", description = "Runs one simulation of a city.")
final class SimulateCommand implements Runnable {
  @Override
  public void run() {
    throw new InputException("This build has no simulate command yet.");
  }
}
