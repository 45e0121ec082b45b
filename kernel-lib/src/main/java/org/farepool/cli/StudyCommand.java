package org.farepool.cli;

import org.farepool.InputException;
import picocli.CommandLine.Command;

@Command(name = "study", description = "Runs a grid of simulations and compares the policies.")
final class StudyCommand implements Runnable {
  @Override
  public void run() {
    throw new InputException("This build has no study command yet.");
  }
}
