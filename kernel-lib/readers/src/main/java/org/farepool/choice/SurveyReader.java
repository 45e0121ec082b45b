package org.farepool.choice;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.farepool.internal.Interrupts;
import org.farepool.internal.Names;
import org.farepool.internal.TextFiles;
import org.farepool.internal.table.TextTable;

/** Reads a survey's table. Every respondent is kept, counted as unfinished, or refused. */
final class SurveyReader {
  private static final int MAX_RESPONDENTS = 1_000_000;
  private static final Set<String> QUALTRICS_NAMES = Set.of("startdate", "finished", "responseid");
  private static final Pattern TRIAL = Pattern.compile("(?i)survey (preview|test)|spam");
  private static final Pattern IGNORED = Pattern.compile("[\\s%]|per ?cent");
  private static final Pattern DASH = Pattern.compile("[\\p{Pd}\u2212~]");
  private static final String LABELS =
      Arrays.stream(Answer.values()).map(Answer::label).collect(Collectors.joining(", "));

  /**
   * 10-May, Oct-15, 10. Mai, 5月10日, 10/05/2026 with or without a time, or a day's serial number.
   * The answers that read as dates, 5-10 and 10-15, fall in May or October.
   */
  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{1,2}[-./]?)?(ma[iy]o?|mag|mei|o[ckut]t\\p{L}*)[-./,\\d]*"
              + "|.*\\d月.*"
              + "|\\d{1,4}[-./]\\d{1,2}[-./]\\d{1,4}[t\\d:.apmz]*"
              + "|\\d{1,2}/\\d{1,2}"
              + "|[345]\\d{4}");

  private SurveyReader() {}

  static Survey read(Path file) {
    try (TextTable table = open(file)) {
      SortedMap<Integer, Integer> questions = SurveyQuestions.find(table);
      int idColumn =
          table.column("respondent") >= 0 ? table.column("respondent") : table.column("ResponseId");
      List<String> keys = table.keys();
      int status = Math.max(keys.indexOf("status"), keys.indexOf("responsetype"));
      Map<String, Long> lines = new HashMap<>();
      var responses = new ArrayList<Response>();
      int unfinished = 0;
      while (table.next()) {
        Interrupts.check();
        if (lines.isEmpty() && continuesHeader(table)) {
          continue;
        }
        if (lines.size() == MAX_RESPONDENTS) {
          throw table.error(
              "the survey has more than %s respondents. Give a sample.".formatted(MAX_RESPONDENTS));
        }
        String id = table.text(idColumn).isEmpty() ? "line " + table.line() : table.text(idColumn);
        Long earlier = lines.putIfAbsent(id, table.line());
        if (earlier != null) {
          throw table.error(
              "respondent %s is also on line %s. Remove one row, or give each its own id."
                  .formatted(TextFiles.quote(id), earlier));
        }
        List<Answer> answers =
            questions.values().stream()
                .filter(column -> !table.text(column).isEmpty())
                .map(column -> answer(table, column))
                .toList();
        if (answers.size() < questions.size() || TRIAL.matcher(table.text(status)).matches()) {
          unfinished++;
        } else {
          responses.add(new Response(id, answers));
        }
      }
      if (responses.isEmpty() && unfinished > 0) {
        throw table.error(
            "none of the %s respondents answers for all of the detours %s. Remove any column that was not asked."
                .formatted(unfinished, questions.keySet()));
      }
      return new Survey(
          String.valueOf(file.getFileName()),
          List.copyOf(questions.keySet()),
          responses,
          unfinished);
    }
  }

  private static TextTable open(Path file) {
    TextTable named =
        TextTable.open(file.toString(), TextFiles.open(file), SurveyQuestions::areNamed);
    if (named.isRecognised()) {
      return named;
    }
    named.close();
    return TextTable.open(file.toString(), TextFiles.open(file), SurveyQuestions::areWorded);
  }

  /** Under its names, Qualtrics writes a row of questions and a row of ids for importing. */
  private static boolean continuesHeader(TextTable table) {
    return IntStream.range(0, table.header().size())
        .anyMatch(
            column -> {
              String key = Names.key(table.text(column));
              return key.startsWith("importid")
                  || (QUALTRICS_NAMES.contains(key)
                      && key.equals(Names.key(table.columnName(column))));
            });
  }

  private static Answer answer(TextTable table, int column) {
    String written = table.text(column);
    String text = Normalizer.normalize(written, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    text = DASH.matcher(IGNORED.matcher(text).replaceAll("")).replaceAll("-");
    String label = asLabel(text);
    for (Answer answer : Answer.values()) {
      if (answer.label().equals(label)) {
        return answer;
      }
    }
    String name = table.columnName(column);
    if (text.matches("[1-8]")) {
      throw table.error(
          "%s is %s, which seems to be the number of a choice. Export the choices as text, each one of %s."
              .formatted(name, text, LABELS));
    }
    if (DATE.matcher(text).matches()) {
      throw table.error(
          ("%s is %s. A spreadsheet seems to have turned an answer such as 5-10 or 10-15 into a "
                  + "date. Import the original answers with their columns set to Text, and save again.")
              .formatted(name, TextFiles.quote(written)));
    }
    throw table.error(
        "%s is %s. Give one of %s.".formatted(name, TextFiles.quote(written), LABELS));
  }

  /** An answer in words, already without spaces, as the label that it stands for. */
  private static String asLabel(String words) {
    return words
        .replaceFirst("^(lessthan|under|below|upto)(?=5$)", "<")
        .replaceFirst("^(5orless|0-5)$", "<5")
        .replaceFirst("^(morethan|greaterthan|over|above)(?=40$)", ">")
        .replaceFirst("^40(\\+|ormore)$", ">40")
        .replaceFirst("^(?:between|from)?(\\d+)(?:to|and)(\\d+)$", "$1-$2")
        .replaceFirst("^(i(would|['\u2019]d))?never\\D*$", "never");
  }
}
