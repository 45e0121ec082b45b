package org.farepool.step;

import java.util.ArrayList;
import java.util.List;
import org.farepool.InputException;
import org.farepool.internal.Interrupts;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Lists the scenarios of a step one by one, as the definition of expected utility does. */
final class Scenarios {
  private static final int MAX_NEW_REQUESTS = 16;

  private Scenarios() {}

  static List<Scenario> list(Step step, double[] discounts) {
    int count = step.newRequests().size();
    if (count > MAX_NEW_REQUESTS) {
      throw new InputException(
          "The step has %s new requests, and scenarios are listed for at most %s. Use evaluate, which needs no list."
              .formatted(count, MAX_NEW_REQUESTS));
    }
    List<Scenario> scenarios = new ArrayList<>();
    for (int set = 0; set < 1 << count; set++) {
      Interrupts.check();
      boolean[] accepted = new boolean[count];
      List<String> ids = new ArrayList<>();
      double probability = 1;
      for (int r = 0; r < count; r++) {
        double chance = step.acceptance().probability(discounts[r]);
        accepted[r] = (set >> r & 1) == 1;
        probability *= accepted[r] ? chance : 1 - chance;
        if (accepted[r]) {
          ids.add(step.newRequests().get(r).id());
        }
      }
      scenarios.add(new Scenario(ids, probability, step.bestAssignment(discounts, accepted)));
    }
    return List.copyOf(scenarios);
  }

  static Table table(List<Scenario> scenarios) {
    var accepted = StringColumn.create("accepted");
    var probability = DoubleColumn.create("probability");
    var assignment = StringColumn.create("assignment");
    var utility = DoubleColumn.create("utility");
    for (Scenario scenario : scenarios) {
      Assignment best = scenario.assignment();
      accepted.append(
          scenario.accepted().isEmpty() ? "nobody" : String.join(", ", scenario.accepted()));
      probability.append(scenario.probability());
      assignment.append(best.trips() + (best.capped() ? " (not proven best)" : ""));
      utility.append(best.utility());
    }
    return Table.create("Scenarios", accepted, probability, assignment, utility);
  }
}
