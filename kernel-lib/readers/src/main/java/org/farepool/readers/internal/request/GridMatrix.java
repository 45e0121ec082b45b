package org.farepool.readers.internal.request;

import java.util.List;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.city.internal.Findings;
import org.farepool.internal.table.InputTable;

/** A matrix with zones down its side and along its top. Empty cells and totals are passed over. */
final class GridMatrix extends OdMatrix {
  private final InputTable table;
  private final GridLayout layout;
  private final List<String> labels;
  private String rowLabel = "";
  private int column;
  private int rows;

  GridMatrix(InputTable table, GridLayout layout, boolean byZone) {
    super(byZone);
    this.table = table;
    this.layout = layout;
    labels = layout.header();
    column = labels.size();
  }

  @Override
  public boolean nextOfAnyWidth() {
    do {
      if (++column >= labels.size() && !nextRow()) {
        return false;
      }
      count = table.text(column);
    } while (count.isEmpty() || count.equals("-") || GridLayout.isTotal(labels.get(column)));
    origin = layout.transposed() ? labels.get(column) : rowLabel;
    destination = layout.transposed() ? rowLabel : labels.get(column);
    return true;
  }

  private boolean nextRow() {
    do {
      if (!table.nextOfAnyWidth()) {
        return false;
      }
      rowLabel = GridLayout.label(table.text(layout.side()));
    } while (++rows <= layout.rowsAbove() || GridLayout.isTotal(rowLabel));
    if (!table.text(labels.size()).isEmpty()
        || labels.stream().skip(table.width()).anyMatch(label -> !label.isEmpty())) {
      throw error(
          "the row has %s cells where the matrix has %s. Is the file truncated?"
              .formatted(table.width(), labels.size()));
    }
    column = layout.side() + 1;
    return true;
  }

  @Override
  void review(Findings findings) {
    layout.doubts().forEach(findings::warn);
  }

  @Override
  public double numberOrNaN(int unused) {
    return table.numberOrNaN(column);
  }

  @Override
  public String where() {
    return table.where();
  }

  @Override
  public List<String> remarks() {
    String read =
        "read as a matrix, with a row for each %s. An empty cell is 0, and totals are passed over."
            .formatted(layout.transposed() ? "destination, as its corner says" : "origin");
    return Stream.concat(Stream.of(read), table.remarks().stream()).toList();
  }

  @Override
  public InputException error(String problem) {
    return table.error(problem);
  }

  @Override
  public void close() {
    table.close();
  }
}
