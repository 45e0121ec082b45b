package org.farepool.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvOutputTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"a;=1+1", "a\t=1+1", "=1;@A1;", "a;'=1", "a\";=1;", "a;-5", "a;\"=1;", "a;;=1"})
  void anIdStaysTextWhateverASpreadsheetSplitsOnAndReadsBack(String id) {
    String text = new CsvOutput("id", "fare").row(id, id).toString();
    for (char separator : ",;\t".toCharArray()) {
      List<String> cells = split(text, separator);
      assertThat(cells).noneMatch(cell -> cell.matches("[=+@].*"));
    }
    try (TextTable table = TextTable.parse(text, "trips.csv", "id", "fare")) {
      assertThat(table.next()).isTrue();
      assertThat(table.text(0)).isEqualTo(table.text(1)).isEqualTo(id);
    }
  }

  /** As a spreadsheet does: a quote counts only at the start of a cell. */
  private static List<String> split(String text, char separator) {
    return Pattern.compile(
            "(?:\"((?:[^\"]|\"\")*)\")?([^%1$s\n]*)[%1$s\n]".replace("%1$s", "" + separator))
        .matcher(text)
        .results()
        .map(cell -> (cell.group(1) == null ? "" : cell.group(1)) + cell.group(2))
        .toList();
  }
}
