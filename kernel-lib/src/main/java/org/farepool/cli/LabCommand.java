package org.farepool.cli;

import org.farepool.InputException;
import picocli.CommandLine.Command;

@Command(name = "lab", description = "x")
final class LabCommand implements Runnable {
  @Override
  public void run() {
    throw new InputException("This build has no lab command yet.");
  }
}
