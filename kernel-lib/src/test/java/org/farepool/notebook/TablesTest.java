package org.farepool.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.plot.Colors;
import org.farepool.plot.Figures;
import org.farepool.plot.Style;
import org.farepool.study.StudyResults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class TablesTest {
  private static final Table GAINS =
      Table.create(
          "Gains",
          StringColumn.create("policy", "my_rule & co", "a|b <i>"),
          DoubleColumn.create("gain_pct", 3.1, -2),
          DoubleColumn.create("gain_pct_low", 2.7, -2.1),
          DoubleColumn.create("gain_pct_high", 3.5, -1.4));

  @TempDir Path folder;

  @Test
  void latexHasBooktabsRulesAndAnIntervalInOneCell() {
    Tables.save(GAINS, folder.resolve("gains.tex"));
    assertThat(folder.resolve("gains.tex"))
        .hasContent(
            """
            \\begin{table}
            \\centering
            \\caption{Gains}
            \\begin{tabular}{lr}
            \\toprule
            policy & gain (\\%) \\\\
            \\midrule
            my\\_rule \\& co & 3.10 $\\pm$ 0.40 \\\\
            a\\textbar{}b \\textless{}i\\textgreater{} & $-$2.00 ($-$2.10 to $-$1.40) \\\\
            \\bottomrule
            \\end{tabular}
            \\end{table}
            """);
    assertThat(Tables.latex(GAINS.copy().setName(""))).startsWith("\\begin{tabular}");
  }

  @Test
  void markdownKeepsTextAsText() {
    assertThat(Tables.markdown(GAINS))
        .isEqualTo(
            """
            **Gains**

            | policy | gain (%) |
            |:--|--:|
            | my\\_rule \\& co | 3.10 ± 0.40 |
            | a\\|b \\<i\\> | -2.00 (-2.10 to -1.40) |
            """);
  }

  @Test
  void aLongTableKeepsEveryRow() {
    Table table = Table.create("", IntColumn.create("n", IntStream.range(0, 100)));
    assertThat(Tables.markdown(table).lines()).hasSize(102).contains("| 50 |");
  }

  @Test
  void anotherEndingIsRefusedAndNothingIsWritten() {
    assertThatThrownBy(() -> Tables.save(GAINS, folder.resolve("gains.docx")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("gains.docx", ".tex or .md");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void tablesAndAChartCompileInAPaper() throws Exception {
    List<String> texts =
        List.of("[1] *", "*x", "\\input{nothing} #$%&~^", "θ ≤ 5 € Zürich", "--a\nb");
    Tables.save(
        Notebook.table("two\nlines \\stop", texts).column("50% of $", t -> t).table(),
        folder.resolve("odd.tex"));
    Tables.save(StudyResults.bundled().summary(), folder.resolve("study.tex"));
    var chart = Style.xy("Revenue", "θ", "€");
    Style.line(chart, "line", new double[] {0, 1}, new double[] {1, 2}, Colors.BLUE);
    Figures.save(chart, folder.resolve("chart.pdf"));
    Files.writeString(
        folder.resolve("paper.tex"),
        """
        \\documentclass{article}
        \\usepackage{booktabs,graphicx}
        \\begin{document}
        \\input{odd}\\par\\includegraphics[width=\\linewidth]{chart}\\par\\input{study}
        \\end{document}
        """);

    assertThat(run("pdflatex", "-halt-on-error", "-no-shell-escape", "paper"))
        .contains("Output written on paper.pdf")
        .doesNotContain("Missing character", "pdfTeX warning");
    assertThat(run("pdftotext", "paper.pdf", "-"))
        .contains("50% of", "[1] *", "*x", "--a b", "nothing", "two lines", "synthetic");
  }

  @Test
  void aGreekWordStaysAndALoneLetterIsAFormula() {
    assertThat(latex("Πάτρα, θ and Δt"))
        .contains("Πάτρα, $\\theta$ and $\\Delta$t")
        .startsWith("%");
  }

  @Test
  void everyLetterCompilesOrBringsAdvice() throws Exception {
    String unadvised =
        IntStream.concat(IntStream.range(0xa0, 0x400), IntStream.range(0x1e00, 0x2200))
            .mapToObj(Character::toString)
            .filter(letter -> !letter.isBlank() && !latex(letter).startsWith("%"))
            .collect(Collectors.joining(" "));
    assertThat(unadvised).contains("ü", "ł", "₂");
    assertThat(latex("Łęczna")).containsPattern("\\A%.*XeLaTeX");
    Files.writeString(
        folder.resolve("paper.tex"),
        "\\documentclass{article}\\usepackage{booktabs}\\begin{document}%s\\end{document}"
            .formatted(latex(unadvised)));
    assertThat(run("pdflatex", "-halt-on-error", "-no-shell-escape", "paper"))
        .doesNotContain("Missing character");
  }

  private static String latex(String text) {
    return Tables.latex(Notebook.table("", List.of(text)).column("name", t -> t).table());
  }

  private String run(String... command) throws IOException, InterruptedException {
    Process process;
    try {
      process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    } catch (IOException missing) {
      return abort("needs " + command[0] + " on the PATH");
    }
    process.getOutputStream().close();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed;
  }
}
