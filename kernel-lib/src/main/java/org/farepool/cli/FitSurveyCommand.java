package org.farepool.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.farepool.choice.Survey;
import org.farepool.choice.SurveyFit;
import org.farepool.internal.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fit-survey", description = "Screens a survey and fits the acceptance curve.")
final class FitSurveyCommand implements Runnable {
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Parameters(
      paramLabel = "FILE",
      description =
          "A CSV file with the columns respondent, detour_10, ..., detour_50, or an export from Qualtrics or Google Forms.")
  private Path file;

  @Option(
      names = "--detour",
      paramLabel = "PERCENT",
      defaultValue = "40",
      description = "The detour whose answers are fitted (default: ${DEFAULT-VALUE}).")
  private int detourPercent;

  @Mixin private final Output output = new Output();

  @Override
  public void run() {
    SurveyFit fit = Survey.read(file).fit(detourPercent);
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("a", fit.curve().a());
    fields.put("b", fit.curve().b());
    fields.put("c", fit.curve().c());
    fields.put("rSquared", fit.rSquared());
    fields.put("valid", fit.valid());
    fields.put("dropped", fit.dropped());
    fields.put("unfinished", fit.unfinished());
    fields.put("detourPercent", fit.detourPercent());
    fields.put("synthetic", fit.isSynthetic());
    output.print(output.json() ? Json.write(fields) : fit.toString());
  }
}
