package org.farepool.cli;

import org.farepool.InputException;
import picocli.CommandLine.Command;

@Command(name = "evaluate", description = "Values given discounts on a pricing step.")
final class EvaluateCommand implements Runnable {
  @Override
  public void run() {
    throw new InputException("This build has no evaluate command yet.");
  }
}
