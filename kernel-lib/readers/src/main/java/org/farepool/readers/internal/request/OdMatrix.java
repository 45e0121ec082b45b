package org.farepool.readers.internal.request;

import java.util.List;
import org.farepool.city.internal.Findings;
import org.farepool.internal.table.InputTable;
import org.farepool.readers.internal.common.Window;
import org.jspecify.annotations.Nullable;

/** An origin-destination matrix in any form, as a long table with a row for each cell. */
abstract class OdMatrix implements InputTable {
  private final List<String> header;
  String origin = "";
  String destination = "";
  String count = "";

  /** The hours that the file states, known from its first row on; null if it states none. */
  @Nullable Window hours;

  OdMatrix(boolean byZone) {
    header =
        byZone
            ? List.of("origin_zone", "destination_zone", "count")
            : List.of("origin", "destination", "count");
  }

  /** Warns if the matrix seems not to be whole. */
  void review(Findings findings) {}

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public String text(int column) {
    return column == 0 ? origin : column == 1 ? destination : column == 2 ? count : "";
  }
}
