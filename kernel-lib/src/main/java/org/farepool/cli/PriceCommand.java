package org.farepool.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.farepool.InputException;
import org.farepool.internal.Json;
import org.farepool.internal.Numbers;
import org.farepool.pricing.Ascent;
import org.farepool.pricing.CertifiedSp;
import org.farepool.pricing.Pricing;
import org.farepool.pricing.PricingMethod;
import org.farepool.pricing.Rgds;
import org.farepool.pricing.internal.Arguments;
import org.farepool.step.Step;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "price", description = "Finds the discounts of pricing steps.")
final class PriceCommand implements Runnable {
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Parameters(paramLabel = "STEP", arity = "1..*", description = "A pricing step as JSON.")
  private List<Path> files;

  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Option(
      names = "--method",
      paramLabel = "M",
      defaultValue = "ascent",
      description =
          "sp, rp, rp-co, rins, rgds or ascent (default: ${DEFAULT-VALUE}). Only the last two price solo rides, and riders with a response of their own.")
  private String methodName;

  @Option(
      names = "--gap",
      paramLabel = "FRACTION",
      defaultValue = "0.001",
      description = "The gap that sp must prove (default: ${DEFAULT-VALUE}).")
  private double gap;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description =
          "When sp returns the best so far, for each step (default: after a fixed amount of work).")
  private @Nullable Double timeLimitSeconds;

  @Mixin private final Output output = new Output();

  @Override
  public void run() {
    PricingMethod method = method();
    List<Step> steps = files.stream().map(file -> read(file, method)).toList();
    for (int i = 0; i < steps.size(); i++) {
      long start = System.nanoTime();
      Pricing pricing = price(method, steps.get(i), files.get(i));
      double seconds = (System.nanoTime() - start) / 1e9;
      output.print(
          output.json()
              ? Json.write(fields(files.get(i), pricing, seconds))
              : "%s  %s (%s s)".formatted(files.get(i), pricing, Numbers.fixed(seconds, 3)));
    }
  }

  private PricingMethod method() {
    CertifiedSp sp = PricingMethod.sp().withGap(gap);
    if (timeLimitSeconds != null) {
      if (!(timeLimitSeconds >= 0)) {
        throw new InputException(
            "The time limit is %s. Give 0 seconds or more.".formatted(timeLimitSeconds));
      }
      sp = sp.withTimeLimit(Duration.ofNanos((long) (timeLimitSeconds * 1e9)));
    }
    PricingMethod named = PricingMethod.named(methodName);
    return named instanceof CertifiedSp ? sp : named;
  }

  /** Refuses riders that the method cannot price now, before the result of any step is printed. */
  private Step read(Path file, PricingMethod method) {
    Step step = Step.read(file);
    output.warnOf(file, step.warnings());
    if (!(method instanceof Rgds || method instanceof Ascent)) {
      Arguments.requirePapersRiders(
          file + ": " + methodName.strip().toLowerCase(Locale.ROOT), step);
    }
    return step;
  }

  private static Pricing price(PricingMethod method, Step step, Path file) {
    try {
      return method.price(step);
    } catch (InputException refusal) {
      throw new InputException(file + ": " + refusal.getMessage(), refusal);
    }
  }

  private static Map<String, Object> fields(Path file, Pricing pricing, double seconds) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("step", file.toString());
    fields.put("method", pricing.method());
    fields.put("discounts", pricing.discounts());
    fields.put("expectedUtility", pricing.expectedUtility());
    fields.put("standardError", pricing.standardError());
    pricing.upperBound().ifPresent(bound -> fields.put("upperBound", bound));
    pricing.relaxedObjective().ifPresent(objective -> fields.put("relaxedObjective", objective));
    fields.put("sampled", pricing.sampled() || pricing.evaluation().sampled());
    fields.put("approximate", pricing.approximate());
    fields.put("capped", pricing.capped() || pricing.evaluation().capped());
    fields.put("work", pricing.work());
    fields.put("seconds", seconds);
    return fields;
  }
}
