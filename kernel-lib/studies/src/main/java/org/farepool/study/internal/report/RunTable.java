package org.farepool.study.internal.report;

import static org.farepool.study.internal.results.Result.REVENUE;
import static org.farepool.study.internal.results.Result.SERVICE_RATE;

import java.util.List;
import org.farepool.internal.TableBuilder;
import org.farepool.study.internal.results.Outcomes;
import org.farepool.study.internal.results.Result;
import tech.tablesaw.api.Table;

/** The tables with a row for each run. */
public final class RunTable {
  /** What separates the warnings in one cell. */
  static final String BETWEEN_WARNINGS = " | ";

  private RunTable() {}

  /** The runs that finished, with their figures. */
  public static Table finished(Outcomes outcomes) {
    List<Result> results = outcomes.finished();
    TableBuilder<Result> table =
        start("Runs", results)
            .number(REVENUE, result -> result.figure(REVENUE))
            .number(SERVICE_RATE, result -> result.figure(SERVICE_RATE));
    addConditions(table, outcomes);
    for (String name : Result.DETAILS) {
      if (Result.isCount(name)) {
        table.whole(name, r -> r.figures().containsKey(name) ? (long) r.figure(name) : null);
      } else {
        table.number(name, result -> result.figure(name));
      }
    }
    if (results.stream().anyMatch(result -> !result.folder().isEmpty())) {
      table.text("folder", Result::folder);
    }
    if (results.stream().anyMatch(result -> !result.warnings().isEmpty())) {
      table.text("warnings", result -> String.join(BETWEEN_WARNINGS, result.warnings()));
    }
    return table.table();
  }

  /** The runs that failed, with their errors. */
  public static Table failed(Outcomes outcomes) {
    TableBuilder<Result> table = start("Failed runs", outcomes.failed());
    addConditions(table, outcomes);
    return table.text("error", Result::error).table();
  }

  private static TableBuilder<Result> start(String title, List<Result> results) {
    return MarketColumns.start(title, results, result -> result.trial().market())
        .text("policy", result -> result.trial().policy())
        .whole("seed", result -> result.trial().replicate().seed());
  }

  private static void addConditions(TableBuilder<Result> table, Outcomes outcomes) {
    if (outcomes.days() > 0) {
      table.count("day", result -> result.trial().replicate().day());
    }
    MarketColumns.addRules(table, result -> result.trial().market());
    table.flag("synthetic", result -> result.trial().market().synthetic());
  }
}
