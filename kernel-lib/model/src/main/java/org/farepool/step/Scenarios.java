package org.farepool.step;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.internal.Interrupts;
import org.farepool.step.internal.Inside;
import org.farepool.step.internal.assignment.IndexedStep;
import org.farepool.step.internal.expectation.PreparedStep;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Lists the scenarios of a step one by one, as the definition of expected utility does. */
final class Scenarios {
  private static final int MAX_NEW_REQUESTS = 16;
  private static final int MAX_WITH_SOLO = 10;

  private Scenarios() {}

  static List<Scenario> list(Step step, double[] discounts) {
    int count = step.newRequests().size();
    PreparedStep prepared = Inside.of(step);
    boolean maySolo = IntStream.range(0, count).anyMatch(r -> prepared.chances(r).maySolo());
    int outcomes = maySolo ? 3 : 2;
    int limit = maySolo ? MAX_WITH_SOLO : MAX_NEW_REQUESTS;
    if (count > limit) {
      throw new InputException(
          "The step has %s new requests, and scenarios are listed for at most %s. Use evaluate, which needs no list."
              .formatted(count, limit));
    }
    List<Scenario> scenarios = new ArrayList<>();
    for (int number = 0; number < Math.pow(outcomes, count); number++) {
      Interrupts.check();
      boolean[] accepted = new boolean[count];
      boolean[] solo = new boolean[count];
      double probability = 1;
      for (int r = 0, digits = number; r < count; r++, digits /= outcomes) {
        accepted[r] = digits % outcomes == IndexedStep.POOLED;
        solo[r] = digits % outcomes == IndexedStep.SOLO;
        probability *= prepared.chances(r).of(digits % outcomes, discounts[r]);
      }
      Assignment best = step.bestAssignment(discounts, accepted, solo);
      scenarios.add(new Scenario(ids(step, accepted), ids(step, solo), probability, best));
    }
    return List.copyOf(scenarios);
  }

  private static List<String> ids(Step step, boolean[] marked) {
    return IntStream.range(0, marked.length)
        .filter(r -> marked[r])
        .mapToObj(r -> step.newRequests().get(r).id())
        .toList();
  }

  private static String names(List<String> ids) {
    return ids.isEmpty() ? "nobody" : String.join(", ", ids);
  }

  static Table table(List<Scenario> scenarios) {
    var accepted = StringColumn.create("accepted");
    var solo = StringColumn.create("solo");
    var probability = DoubleColumn.create("probability");
    var assignment = StringColumn.create("assignment");
    var utility = DoubleColumn.create("utility");
    for (Scenario scenario : scenarios) {
      Assignment best = scenario.assignment();
      accepted.append(names(scenario.accepted()));
      solo.append(names(scenario.solo()));
      probability.append(scenario.probability());
      assignment.append(best.trips() + (best.capped() ? " (not proven best)" : ""));
      utility.append(best.utility());
    }
    Table table = Table.create("Scenarios", accepted, solo, probability, assignment, utility);
    return scenarios.stream().allMatch(s -> s.solo().isEmpty()) ? table.removeColumns(solo) : table;
  }
}
