package org.farepool.cli;

import org.farepool.InputException;
import picocli.CommandLine.Command;

@Command(name = "fit-survey", description = "Screens a survey and fits the acceptance curve.")
final class FitSurveyCommand implements Runnable {
  @Override
  public void run() {
    throw new InputException("This build has no fit-survey command yet.");
  }
}
