package org.farepool.notebook;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.internal.AtomicFiles;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;

/**
 * Saves tables for a paper. They read as they do in a notebook, with headings in words, rounded
 * numbers and each interval in one cell, but they keep every row.
 */
public final class Tables {
  /** Each character that pdfLaTeX would misread or refuse, then the command that prints it. */
  private static final Map<Character, String> LATEX = new HashMap<>();

  /** A Greek word, which is no formula, or any one character. */
  private static final Pattern PIECE = Pattern.compile("(?s)\\p{IsGreek}{2,}|.");

  /** What pdfLaTeX cannot print without further packages. */
  private static final Pattern FOREIGN =
      Pattern.compile("[«»ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ]|[^\\x00-\\u017fȘșȚț–—‘’“”…€•‰]");

  private static final String ADVICE =
      "% pdfLaTeX may lack some of these letters. Use XeLaTeX or LuaLaTeX, with \\usepackage{fontspec} and a font that has them.\n";

  static {
    String text =
        "\\textbackslash ~textasciitilde ^textasciicircum <textless >textgreater |textbar `textasciigrave";
    String mathematics =
        "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi"
            + " ρrho σsigma τtau υupsilon φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΠPi"
            + " ΣSigma ΦPhi ΨPsi ΩOmega ±pm ×times ≤leq ≥geq ≈approx ≠neq ∞infty →to ✓surd";
    Stream.of(text.split(" ")).forEach(s -> LATEX.put(s.charAt(0), "\\" + s.substring(1) + "{}"));
    Stream.of(mathematics.split(" "))
        .forEach(s -> LATEX.put(s.charAt(0), "$\\" + s.substring(1) + "$"));
    "#$%&_{}".chars().forEach(c -> LATEX.put((char) c, "\\" + (char) c));
    LATEX.put('−', "$-$");
    "₀₁₂₃₄₅₆₇₈₉".chars().forEach(c -> LATEX.put((char) c, "$_" + (c - '₀') + "$"));
  }

  private Tables() {}

  /** Saves a table as LaTeX if the name ends in {@code .tex}, and as Markdown for {@code .md}. */
  public static void save(Table table, Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".tex") && !name.endsWith(".md")) {
      throw new InputException(
          "Cannot save %s. End the name in .tex or .md. For CSV, call table.write().csv(name)."
              .formatted(file));
    }
    AtomicFiles.write(file, name.endsWith(".tex") ? latex(table) : markdown(table));
  }

  /** The same, with the file's name as text. */
  public static void save(Table table, String file) {
    save(table, Path.of(file));
  }

  /**
   * LaTeX that needs the package booktabs: a {@code table} with the table's name as its caption, or
   * a bare {@code tabular} if the name is empty. If pdfLaTeX lacks one of its letters, a comment
   * says what to use.
   */
  public static String latex(Table table) {
    TableDisplay shown = whole(table);
    String tabular =
        "\\begin{tabular}{%s}\n\\toprule\n%s\\midrule\n%s\\bottomrule\n\\end{tabular}\n"
            .formatted(
                alignments(shown, "l", "r", ""),
                latexRow(shown.headings()),
                shown.rows().stream().map(Tables::latexRow).collect(joining()));
    String latex =
        shown.title().isBlank()
            ? tabular
            : "\\begin{table}\n\\centering\n\\caption{%s}\n%s\\end{table}\n"
                .formatted(asLatex(shown.title()), tabular);
    return FOREIGN.matcher(latex).find() ? ADVICE + latex : latex;
  }

  /** A table in GitHub's Markdown, under its title in bold. */
  public static String markdown(Table table) {
    TableDisplay shown = whole(table);
    return (shown.title().isEmpty() ? "" : "**" + asMarkdown(shown.title()) + "**\n\n")
        + markdownRow(shown.headings())
        + ("|" + alignments(shown, ":--", "--:", "|") + "|\n")
        + shown.rows().stream().map(Tables::markdownRow).collect(joining());
  }

  private static TableDisplay whole(Table table) {
    if (table.columnCount() == 0) {
      throw new InputException("The table has no columns, so there is nothing to save.");
    }
    return TableDisplay.whole(table);
  }

  private static String alignments(TableDisplay shown, String text, String number, String between) {
    return shown.columns().stream()
        .map(column -> column instanceof NumericColumn ? number : text)
        .collect(joining(between));
  }

  private static String latexRow(List<String> cells) {
    return cells.stream().map(Tables::asLatex).collect(joining(" & ", "", " \\\\\n"));
  }

  private static String markdownRow(List<String> cells) {
    return cells.stream().map(Tables::asMarkdown).collect(joining(" | ", "| ", " |\n"));
  }

  private static String asLatex(String text) {
    String line = Normalizer.normalize(oneLine(text), Normalizer.Form.NFC);
    return PIECE
        .matcher(line.replaceAll("(?<![^ (])-(?=\\d)", "−"))
        .results()
        .map(MatchResult::group)
        .map(piece -> piece.length() > 1 ? piece : LATEX.getOrDefault(piece.charAt(0), piece))
        .collect(joining())
        // Two hyphens would become a dash, and [ or * would be an argument of the line's end.
        .replaceAll("-(?=-)", "-{}")
        .replaceFirst("^(?=[\\[*])", "{}");
  }

  private static String asMarkdown(String text) {
    return oneLine(text).replaceAll("[\\\\`*_\\[\\]<>|$&~]", "\\\\$0");
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
  }
}
