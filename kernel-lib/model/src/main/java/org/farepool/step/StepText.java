package org.farepool.step;

import java.util.List;
import java.util.function.Function;
import org.farepool.internal.Numbers;

/** A step as a few lines for people to read. */
final class StepText {
  private static final int MAX_LISTED = 8;

  private StepText() {}

  static String of(Step step, int vehicles) {
    return "Step of %s, %s, %s and %s; discounts from %s to %s"
            .formatted(
                count(step.newRequests().size(), "new request"),
                count(step.waitingRequests().size(), "waiting request"),
                count(vehicles, "vehicle"),
                count(step.options().size(), "option"),
                Numbers.shortest(step.discountRange().low()),
                Numbers.shortest(step.discountRange().high()))
        + (step.soloShare() > 0 ? "; solo share " + Numbers.shortest(step.soloShare()) : "")
        + lines(step.newRequests(), r -> r.id() + " is new, fare " + Numbers.fixed(r.fare(), 2))
        + lines(step.waitingRequests(), StepText::waiting)
        + lines(step.options(), StepText::option);
  }

  static String trip(Option option) {
    return String.join(" + ", option.requests()) + (option.solo() ? " solo" : "");
  }

  private static String waiting(WaitingRequest request) {
    return "%s waits%s, price %s"
        .formatted(
            request.id(),
            request.solo() ? " for a solo ride" : "",
            Numbers.fixed(request.price(), 2));
  }

  private static String option(Option option) {
    return "%s can take %s, pickup cost %s"
        .formatted(option.vehicle(), trip(option), Numbers.fixed(option.pickupCost(), 2));
  }

  private static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static <T> String lines(List<T> items, Function<T, String> line) {
    var text = new StringBuilder();
    items.stream().limit(MAX_LISTED).forEach(item -> text.append("\n  ").append(line.apply(item)));
    if (items.size() > MAX_LISTED) {
      text.append("\n  and ").append(items.size() - MAX_LISTED).append(" more");
    }
    return text.toString();
  }
}
