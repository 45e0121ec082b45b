package org.farepool.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.farepool.InputException;
import org.farepool.internal.Json;
import org.farepool.internal.Numbers;
import org.farepool.internal.TextFiles;
import org.farepool.step.Evaluation;
import org.farepool.step.Step;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "evaluate", description = "Values given discounts on a pricing step.")
final class EvaluateCommand implements Runnable {
  @Mixin private final Output output = new Output();

  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Parameters(paramLabel = "STEP", description = "A pricing step as a JSON file.")
  private Path file;

  @Option(
      names = "--discounts",
      paramLabel = "LIST",
      arity = "0..1",
      description = "A fraction for each new request, in the file's order, such as 0.3,0.4.")
  private String list = "";

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Scenarios to draw for a component too large to value exactly (default: 1024).")
  private @Nullable Integer samples;

  @Override
  public void run() {
    Step step = Step.read(file);
    output.warnOf(file, step.warnings());
    if (samples != null) {
      step = step.withEffort(step.effort().withSamples(samples));
    }
    double[] discounts = discounts();
    Evaluation evaluation = step.evaluate(discounts);
    output.print(output.json() ? json(evaluation) : text(step, discounts, evaluation));
  }

  private double[] discounts() {
    String[] items = list.isBlank() ? new String[0] : list.split(",", -1);
    double[] discounts = new double[items.length];
    for (int i = 0; i < items.length; i++) {
      discounts[i] = Numbers.parse(items[i].strip());
      if (Double.isNaN(discounts[i])) {
        throw new InputException(
            "--discounts has %s. Give fractions with commas between them, such as 0.3,0.4."
                .formatted(TextFiles.quote(items[i])));
      }
    }
    return discounts;
  }

  private static String json(Evaluation evaluation) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("expectedUtility", evaluation.expectedUtility());
    fields.put("gradient", evaluation.gradient());
    fields.put("standardError", evaluation.standardError());
    fields.put("gradientStandardError", evaluation.gradientStandardError());
    fields.put("sampled", evaluation.sampled());
    fields.put("capped", evaluation.capped());
    return Json.write(fields);
  }

  private static String text(Step step, double[] discounts, Evaluation evaluation) {
    double[] gradient = evaluation.gradient();
    double[] errors = evaluation.gradientStandardError();
    var text = new StringBuilder(evaluation + "\n");
    for (int r = 0; r < discounts.length; r++) {
      text.append(
          String.format(
              Locale.ROOT,
              "  %s: discount %.4f, gradient %.4f%s\n",
              TextFiles.quote(step.newRequests().get(r).id()),
              discounts[r],
              gradient[r],
              errors[r] > 0 ? " (standard error " + Numbers.fixed(errors[r], 4) + ")" : ""));
    }
    return text.toString();
  }
}
