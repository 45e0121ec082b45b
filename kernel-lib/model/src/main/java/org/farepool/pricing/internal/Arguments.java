package org.farepool.pricing.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.step.Option;
import org.farepool.step.Step;
import org.farepool.step.internal.Inside;
import org.farepool.step.internal.assignment.IndexedStep;

/** Checks what users hand to the methods. */
public final class Arguments {
  private Arguments() {}

  /** Refuses a value that is not a finite number above 0. */
  public static void requirePositive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InputException("The %s is %s. Give a number above 0.".formatted(name, value));
    }
  }

  /** Refuses a value that is not finite or is below the least. */
  public static void requireAtLeast(String name, Number value, int least) {
    if (!(value.doubleValue() >= least && Double.isFinite(value.doubleValue()))) {
      throw new InputException("The %s is %s. Give %s or more.".formatted(name, value, least));
    }
  }

  /** Refuses a step with responses or solo rides, for a method that knows only the paper's. */
  public static void requirePapersRiders(String method, Step step) {
    if (!step.responses().isEmpty()) {
      throw new InputException(
          "%s cannot price riders who have a response of their own, as it needs one acceptance curve for all. Use ascent, or rgds with its default settings."
              .formatted(method));
    }
    if (Inside.of(step).hasSoloChoice()) {
      throw new InputException(
          "%s cannot price solo rides, and the step has solo options and a solo share of %s. Use rgds or ascent, or set the solo share to 0."
              .formatted(method, step.soloShare()));
    }
  }

  /** The options of a step of two outcomes that some scenario can use. */
  public static List<Option> usableOptions(Step step) {
    IndexedStep indexed = Inside.of(step).step();
    return IntStream.range(0, indexed.optionCount())
        .filter(option -> !indexed.solo(option) && Double.isFinite(indexed.cost(option)))
        .mapToObj(step.options()::get)
        .toList();
  }
}
