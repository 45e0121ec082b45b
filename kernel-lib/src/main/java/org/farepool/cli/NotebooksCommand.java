package org.farepool.cli;

import org.farepool.InputException;
import picocli.CommandLine.Command;

@Command(name = "notebooks", description = "x")
final class NotebooksCommand implements Runnable {
  @Override
  public void run() {
    throw new InputException("This build has no notebooks command yet.");
  }
}
