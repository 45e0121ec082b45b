package org.farepool.notebook;

import static org.farepool.notebook.Notebook.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.farepool.choice.Band;
import org.farepool.choice.ResponseTable;
import org.farepool.city.RoadsBuilder;
import org.farepool.notebook.internal.Display;
import org.farepool.notebook.internal.Kernel;
import org.farepool.pricing.MethodComparison;
import org.farepool.pricing.PricingMethod;
import org.farepool.pricing.RelaxedAssignment;
import org.farepool.simulation.Matching;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Repositioning;
import org.farepool.simulation.RiderChoice;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Run;
import org.farepool.simulation.TrainedPolicy;
import org.farepool.step.NewRequest;
import org.farepool.step.Option;
import org.farepool.step.Step;
import org.farepool.step.WaitingRequest;
import org.farepool.study.Analysis;
import org.farepool.study.StudyResults;

/** How the model's values show in a cell, where that takes more than their one line of text. */
final class Summaries {
  private Summaries() {}

  static void register(Kernel kernel) {
    kernel.register(Step.class, Summaries::of);
    kernel.register(
        Step.Builder.class, builder -> Display.text("A step being built; end with .build()."));
    kernel.register(Rules.class, Summaries::of);
    kernel.register(Analysis.class, Summaries::of);
    kernel.register(StudyResults.class, Summaries::of);
    kernel.register(Policy.class, Summaries::of);
    kernel.register(Run.class, Summaries::of);
    Map.of(
            PricingMethod.class, "A pricing method; call price(step).",
            Matching.class, "A matching; give it to policy.withMatching.",
            Repositioning.class, "A repositioning; give it to policy.withRepositioning.",
            RiderChoice.class, "A model of riders' answers; give it to simulation.riders.",
            RoadsBuilder.class, "Roads being built; end with .build().")
        .forEach((type, text) -> kernel.register(type, value -> textOr(value, text)));
    kernel.register(MethodComparison.class, comparison -> TableDisplay.of(comparison.gaps()));
    kernel.register(RelaxedAssignment.class, Summaries::of);
    kernel.register(Band.class, Summaries::of);
  }

  static Display of(Step step) {
    List<Display> parts = new ArrayList<>(List.of(Display.text(step.toString())));
    if (!step.newRequests().isEmpty()) {
      var requests =
          table("New requests", step.newRequests())
              .column("id", NewRequest::id)
              .column("fare", NewRequest::fare);
      parts.add(
          shown(
              step.responses().isEmpty()
                  ? requests
                  : requests.column("pools, rides solo", request -> response(step, request))));
    }
    if (!step.waitingRequests().isEmpty()) {
      parts.add(
          shown(
              table("Waiting requests", step.waitingRequests())
                  .column("id", WaitingRequest::id)
                  .column("agreed price", WaitingRequest::price)));
    }
    parts.add(
        shown(
            table("Options", step.options())
                .column("vehicle", Option::vehicle)
                .column("trip", option -> String.join(" + ", option.requests()))
                .column("pickup cost", Option::pickupCost)));
    return Display.join(parts);
  }

  /** A request's chances at the two ends of the range. */
  private static String response(Step step, NewRequest request) {
    ResponseTable own = step.responses().get(request.id());
    if (own == null) {
      return "by the curve";
    }
    return Stream.of(step.discountRange().low(), step.discountRange().high())
        .map(at -> Notebook.text(new double[] {own.pooled(at), own.solo(at)}) + " at " + at)
        .collect(Collectors.joining("; "));
  }

  static Display of(Rules rules) {
    Rules standard = Rules.defaults();
    return shown(
        table("Rules", List.of(Rule.values()))
            .column("rule", Rule::key)
            .column("value", rules::text)
            .column(
                "changed from",
                rule -> rules.text(rule).equals(standard.text(rule)) ? "" : standard.text(rule))
            .column("meaning", Rule::meaning));
  }

  static Display of(Analysis analysis) {
    return Display.join(
        List.of(
            TableDisplay.of(analysis.overview()),
            TableDisplay.of(analysis.losses()),
            Display.text(
                "More tables: riders(), vehicles(), pooling(), waiting(), detours(), occupancy(),"
                    + " serviceByDistance(km), discountByTime(minutes), discountByPlace(km).")));
  }

  static Display of(StudyResults results) {
    List<Display> parts = new ArrayList<>();
    Stream.of(results.summary(), results.failures())
        .filter(table -> !table.isEmpty())
        .forEach(table -> parts.add(TableDisplay.of(table)));
    parts.add(
        Display.text(
            "%s runs finished and %s failed."
                .formatted(results.finishedRuns(), results.failedRuns())));
    results.notes().forEach(note -> parts.add(Display.text(note)));
    results.warnings().forEach(warning -> parts.add(Display.text("Warning: " + warning)));
    parts.add(Display.text("More tables: gains(), overall(), comparison(), runs()."));
    return Display.join(parts);
  }

  /** For a type that a lambda can have, whose own text is an address. */
  static Display textOr(Object value, String description) {
    String text = value.toString();
    return Display.text(text.startsWith(value.getClass().getName() + "@") ? description : text);
  }

  private static Display of(Policy policy) {
    return policy instanceof TrainedPolicy trained
        ? Display.join(
            List.of(Display.text(trained.toString()), TableDisplay.of(trained.weights())))
        : Display.text("Policy " + policy.name());
  }

  private static Display of(Run run) {
    return Display.join(
        Stream.concat(Stream.of(run.toString()), run.warnings().stream().map(w -> "Warning: " + w))
            .map(Display::text)
            .toList());
  }

  private static Display of(RelaxedAssignment relaxed) {
    return Display.text(
        "Relaxed assignment: expected utility %s and gradient %s, from %s of %s scenarios"
            .formatted(
                TableDisplay.rounded(relaxed.expectedUtility()),
                Notebook.text(relaxed.gradient()),
                relaxed.scenariosSolved(),
                relaxed.scenarios()));
  }

  private static Display of(Band band) {
    return shown(
        table(
                "Acceptance over " + band.curves().size() + " resamples",
                Notebook.numbers(0.1, 0.6, 0.1))
            .column("discount", discount -> discount)
            .column("low", band::low)
            .column("high", band::high));
  }

  private static Display shown(Listing<?> listing) {
    return listing.rows().display();
  }
}
