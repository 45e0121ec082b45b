package org.farepool.cli;

import org.farepool.InputException;
import picocli.CommandLine.Command;

@Command(name = "inspect", description = "Says what was read of a city and what was left out.")
final class InspectCommand implements Runnable {
  @Override
  public void run() {
    throw new InputException("This build has no inspect command yet.");
  }
}
