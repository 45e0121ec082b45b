package org.farepool.notebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.choice.ResponseTable;
import org.farepool.plot.Colors;
import org.farepool.plot.Slider;
import org.farepool.plot.Style;
import org.farepool.pricing.Pricing;
import org.farepool.pricing.PricingMethod;
import org.farepool.simulation.Rules;
import org.farepool.step.Step;
import org.farepool.study.StudyResults;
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
  void aFunctionOrAChartIsMarkedWithoutGivingTheAnswerAway() {
    List<Double> points = Notebook.numbers(0, 0.3, 0.1);
    assertThat(points).containsExactly(0.0, 0.1, 0.2, 0.3);
    assertThat(Marking.function(x -> Double.NaN, x -> 7, points, 0, "")).startsWith("Not answered");
    assertThat(Marking.function(x -> x < 0.15 ? 7 : 5, x -> 7, points, 0, "Hint."))
        .isEqualTo("✗ Not yet. At 0.2 yours gives 5. Hint.");
    assertThat(Marking.function(x -> 7, x -> 7, points, 0, "")).startsWith("✓");

    var chart = Style.xy("t", "x", "y");
    assertThat(Marking.chart(chart, x -> x, 0, "")).startsWith("Not answered");
    Style.line(chart, "square", points, x -> x * x, Colors.BLUE);
    assertThat(Marking.chart(chart, x -> x, 1e-9, "")).startsWith("✗");
    assertThat(Marking.chart(chart, x -> x * x, 1e-9, "")).startsWith("✓");
  }

  @Test
  void headingsAreWordsAndAnIntervalIsOneCell() {
    Table table =
        Table.create(
            "",
            DoubleColumn.create("gain_pct", 3.1, 2, 1),
            DoubleColumn.create("gain_pct_low", 2.7, 1.9, Double.NaN),
            DoubleColumn.create("gain_pct_high", 3.5, 2.6, Double.NaN),
            IntColumn.create("farePerKm", 1, 2, 3),
            IntColumn.create("fixed:0.3", 4, 5, 6));
    assertThat(TableDisplay.of(table).asText().lines())
        .containsExactly(
            "gain (%)\tfare per km\tfixed:0.3",
            "3.10 ± 0.40\t1\t4", "2.00 (1.90 to 2.60)\t2\t5", "1\t3\t6");
    assertThat(Notebook.table("", List.of(1)).column("my_name", n -> n).rows().display().asText())
        .isEqualTo("my_name\n1");
  }

  @Test
  void aSweepPairsItsSeeds() {
    Sweep sweep =
        Notebook.sweep("x", List.of(2, 1), "y", 3)
            .line("base", (x, seed) -> 10 * seed)
            .line("mine", (x, seed) -> 10 * seed + x);
    // The values 11, 21 and 31 have a standard deviation of 10, and t is 4.303 for three.
    assertThat(sweep.at("mine", 1).mean()).isEqualTo(21);
    assertThat(sweep.at("mine", 1).halfWidth()).isCloseTo(43.03 / Math.sqrt(3), within(0.01));
    assertThat(sweep.minus("base").at(2)).isEqualTo(new Estimate(2, 0));
    assertThat(sweep.chart().getSeries("mine").getYData()).containsExactly(21, 22);
    assertThat(TableDisplay.of(sweep.table()).asText()).contains("mine\t2\t22 ± 25");
  }

  @Test
  void valuesShowTheirContents() {
    Step step = Step.builder().newRequest("<r>", 20).option("k", List.of("<r>"), 3).build();
    assertThat(Summaries.of(step).asHtml()).contains("&lt;r&gt;", ">20<").doesNotContain("<r>");
    var response =
        ResponseTable.of(
            new double[] {0.2, 0.5}, new double[] {0.25, 0.75}, new double[] {0.125, 0});
    assertThat(Summaries.of(step.toBuilder().response("<r>", response).build()).asText())
        .containsPattern("0.25.*0.125.* at 0.2; .*0.75.* at 0.5");
    assertThat(Summaries.of(Rules.defaults().with("step-seconds", 30)).asText())
        .contains("step-seconds\t30\t10\t");
    assertThat(Summaries.of(StudyResults.bundled()).asText()).contains("synthetic", " ± ");
    PricingMethod own = given -> Pricing.of("mine", given, 0.3);
    assertThat(Summaries.textOr(own, "a method").asText()).isEqualTo("a method");
  }

  @Test
  void aPictureHasAlternativeTextAndASliderNoHtmlThatWouldHideIt() {
    String alt = "alt=\"&lt;A&gt;: y against x\"";
    assertThat(Displays.of(Style.xy("<A>", "x", "y")).asHtml()).contains(alt);
    var slider = Displays.of(Slider.among("n", List.of(1), n -> Style.xy("<A>", "x", "y"))).data();
    assertThat(slider).containsKey("image/png").doesNotContainKey("text/html");
    assertThat(slider.get("text/markdown")).asString().contains(alt);
  }

  /** A name in two imported packages would be unusable in a cell. */
  @Test
  void noImportedNameIsAmbiguous() throws IOException {
    List<String> packages = new ArrayList<>(Notebook.PACKAGES);
    Stream.of("lang", "util", "io", "math", "net", "time", "util.concurrent", "util.regex")
        .forEach(name -> packages.add("java." + name));
    List<String> names = new ArrayList<>();
    for (String module : List.of("model", "simulator", "readers", "studies", "paper", ".")) {
      try (Stream<Path> files = Files.walk(Path.of(module, "src/main/java"))) {
        files.forEach(file -> names.add(file.getFileName().toString().replace(".java", "")));
      }
    }
    assertThat(names).contains("Step", "Simulation", "Study", "Tables");
    for (String name : names) {
      assertThat(packages.stream().map(p -> p + "." + name))
          .filteredOn(NotebookTest::isPublicClass)
          .hasSizeLessThan(2);
    }
  }

  private static boolean isPublicClass(String name) {
    try {
      return Modifier.isPublic(
          Class.forName(name, false, Notebook.class.getClassLoader()).getModifiers());
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  @Test
  void textInATableStaysText() {
    Table table = Notebook.rows("<b>", "<i>").add("<script>&").table();
    assertThat(TableDisplay.of(table).asHtml())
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
    assertThat(TableDisplay.of(table).asText())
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
    String text = TableDisplay.of(Table.create("", DoubleColumn.create("v", values))).asText();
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
