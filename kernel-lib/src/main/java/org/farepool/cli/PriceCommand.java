package org.farepool.cli;

import org.farepool.InputException;
import picocli.CommandLine.Command;

@Command(name = "price", description = "Finds the discounts of pricing steps.")
final class PriceCommand implements Runnable {
  @Override
  public void run() {
    throw new InputException("This build has no price command yet.");
  }
}
