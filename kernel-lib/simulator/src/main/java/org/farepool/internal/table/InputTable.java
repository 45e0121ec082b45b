package org.farepool.internal.table;

import java.time.temporal.Temporal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.internal.Names;
import org.farepool.internal.Numbers;
import org.farepool.internal.TextFiles;
import org.jspecify.annotations.Nullable;

/** A cursor over the rows of a user's table, whatever its format. Columns count from 0. */
public interface InputTable extends AutoCloseable {
  /** The header's cells as written. */
  List<String> header();

  /** The header's cells as {@link Names#key} spells them. */
  default List<String> keys() {
    return header().stream().map(Names::key).toList();
  }

  /** Whether the {@link #header} is known to be one, and not perhaps the first row. */
  default boolean isRecognised() {
    return true;
  }

  /** Makes {@link #next} give the first line too, for a table that has no header. */
  default void treatHeaderAsRow() {}

  /** Moves to the next row, even if it has more cells than the header. */
  boolean nextOfAnyWidth();

  /** Moves to the next row, and refuses it if it has more cells than the header. */
  default boolean next() {
    return nextOfAnyWidth();
  }

  /** Whether the row has something beyond the header's last column. */
  default boolean isTooWide() {
    return false;
  }

  /** The number of cells in the row. */
  default int width() {
    return header().size();
  }

  /** Where the row is in its file, such as {@code line 7}. */
  String where();

  /** The row much as it was written. */
  default String rowText() {
    return IntStream.range(0, width()).mapToObj(this::text).collect(Collectors.joining(","));
  }

  /** A cell without the spaces around it; empty if the row or the table has no such column. */
  String text(int column);

  /** A cell as a finite number, or NaN. */
  default double numberOrNaN(int column) {
    return Numbers.parse(text(column));
  }

  /** A cell that must be a finite number. */
  default double number(int column) {
    double value = numberOrNaN(column);
    if (Double.isNaN(value)) {
      throw error(
          "%s is %s. Give a number.".formatted(columnName(column), TextFiles.quote(text(column))));
    }
    return value;
  }

  /** A cell that the format stores as a local or a zoned date and time; null for any other. */
  default @Nullable Temporal timestamp(int column) {
    return null;
  }

  /** A column as a message names it. */
  default String columnName(int column) {
    return header().get(column);
  }

  /** The projection that the file states for a column of geometries; empty if it states none. */
  default String projection(int column) {
    return "";
  }

  /** What was decided about the file so far, each as the rest of a sentence about it. */
  default List<String> remarks() {
    return List.of();
  }

  /** A refusal that names the file and the current row, then the problem and its remedy. */
  InputException error(String problem);

  @Override
  void close();
}
