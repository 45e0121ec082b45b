package org.farepool.notebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

class NotebookTest {
  @Test
  void aFalseCheckFailsWithItsClaim() {
    assertThat(printed(() -> Notebook.check(true, "it holds"))).contains("✓ it holds");
    assertThatThrownBy(() -> Notebook.check(false, "it holds"))
        .hasMessage("Check failed: it holds");
    assertThatThrownBy(() -> Notebook.checkClose(1.2, 1, 0.1, "near")).hasMessageContaining("1.2");
    assertThatThrownBy(() -> Notebook.checkClose(Double.NaN, 1, 0.1, "near"))
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void anExerciseTellsUnansweredFromWrongAndRight() {
    assertThat(printed(() -> Notebook.exercise(Notebook.UNANSWERED, 1, 0.1, "hint")))
        .startsWith("Not answered");
    assertThat(printed(() -> Notebook.exercise(null, String::isEmpty, "hint")))
        .startsWith("Not answered");
    assertThat(printed(() -> Notebook.exercise(2, 1, 0.1, "hint"))).contains("Not yet. hint");
    assertThat(printed(() -> Notebook.exercise(1.05, 1, 0.1, "hint"))).startsWith("✓");
  }

  @Test
  void textInATableStaysText() {
    Table table = Notebook.rows("<b>", "<i>").add("<script>&").table();
    assertThat(TableDisplay.of(table).data().get("text/html"))
        .contains("&lt;b&gt;", "&lt;i&gt;", "&lt;script&gt;&amp;")
        .doesNotContain("<script>");
  }

  @Test
  void aColumnSharesItsDecimalsUnlessItsSizesDiffer() {
    assertThat(shown(12.3456, 7, Double.NaN, 1)).isEqualTo("12.35 7.00  1.00");
    assertThat(shown(0.2, 0.35)).isEqualTo("0.20 0.35");
    assertThat(shown(100, 200)).isEqualTo("100 200");
    assertThat(shown(12_737, 0.234_56, 3e-9)).isEqualTo("12737 0.2346 3.0e-09");
    assertThat(shown(-0.0, Double.POSITIVE_INFINITY, 1.5)).isEqualTo("0.0 Infinity 1.5");
  }

  @Test
  void aLongTableShowsItsEndsAndSaysSo() {
    Table table = Table.create("t", IntColumn.create("n", IntStream.range(0, 5000)));
    assertThat(TableDisplay.of(table).data().get("text/plain"))
        .contains("\n7\n…\n4992\n")
        .endsWith("4999\n16 of 5,000 rows shown");
  }

  @Test
  void refusesARowOfTheWrongLength() {
    assertThatThrownBy(() -> Notebook.rows("t", "a", "b").add(1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("[a, b]");
  }

  private static String shown(double... values) {
    String text =
        TableDisplay.of(Table.create("", DoubleColumn.create("v", values)))
            .data()
            .get("text/plain");
    return text.substring("v\n".length()).replace('\n', ' ');
  }

  private static String printed(Runnable code) {
    PrintStream original = System.out;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    System.setOut(new PrintStream(bytes, true, UTF_8));
    try {
      code.run();
    } finally {
      System.setOut(original);
    }
    return bytes.toString(UTF_8);
  }
}
