package org.farepool.simulation.internal.learning;

import java.util.List;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Weights as a Tablesaw table. Kept apart so that a run never loads Tablesaw. */
public final class WeightTable {
  private WeightTable() {}

  public static Table of(Weights weights, String title) {
    List<Weight> all = List.of(Weight.values());
    return Table.create(
        title,
        StringColumn.create("weight", all.stream().map(Weight::key)),
        DoubleColumn.create("start", all.stream().mapToDouble(weight -> weight.start)),
        DoubleColumn.create("learned", all.stream().mapToDouble(weights::get)),
        StringColumn.create("meaning", all.stream().map(weight -> weight.meaning)));
  }
}
