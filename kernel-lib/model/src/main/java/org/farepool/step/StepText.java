package org.farepool.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.farepool.internal.Numbers;

/** A step as a few lines for people to read. */
final class StepText {
  private static final int MAX_LISTED = 8;
  private static final Pattern OUTER_SPACES = Pattern.compile("(?U)^\\s+|\\s+$");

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
        + lines(step.newRequests(), request -> fresh(step, request))
        + lines(step.waitingRequests(), StepText::waiting)
        + lines(step.options(), StepText::option)
        + lines(warnings(step), warning -> "Warning: " + warning);
  }

  static List<String> warnings(Step step) {
    List<String> warnings = new ArrayList<>();
    Stream<String> waiting = step.waitingRequests().stream().map(WaitingRequest::id);
    addAlike(
        "requests",
        Stream.concat(step.newRequests().stream().map(NewRequest::id), waiting),
        warnings);
    addAlike("vehicles", step.options().stream().map(Option::vehicle), warnings);
    return List.copyOf(warnings);
  }

  private static void addAlike(String kind, Stream<String> names, List<String> warnings) {
    Map<String, String> seen = new HashMap<>();
    for (String name : names.distinct().toList()) {
      String plain = OUTER_SPACES.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
      String first = seen.putIfAbsent(plain, name);
      if (first != null) {
        warnings.add(
            "\"%s\" and \"%s\" count as two %s, though they differ only in spaces or letter case. If they are one, spell them alike."
                .formatted(first, name, kind));
      }
    }
  }

  private static String fresh(Step step, NewRequest request) {
    String own = step.responses().containsKey(request.id()) ? ", with its own response" : "";
    return request.id() + " is new, fare " + Numbers.fixed(request.fare(), 2) + own;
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
