package org.farepool.cli;

import org.farepool.InputException;
import picocli.CommandLine.Command;

@Command(name = "test", description = "x")
final class TestCommand implements Runnable {
  @Override
  public void run() {
    throw new InputException("This build has no test command yet.");
  }
}
