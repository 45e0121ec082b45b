package org.farepool.choice;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.farepool.internal.Interrupts;
import org.farepool.internal.TextFiles;
import org.farepool.internal.TextTable;

/** Reads a survey's table. Every row becomes a response or a refusal; none is passed over. */
final class SurveyReader {
  private static final int MAX_RESPONDENTS = 1_000_000;
  private static final Pattern DETOUR = Pattern.compile("detour(\\d{1,3})");
  private static final Pattern IGNORED = Pattern.compile("[\\s%]");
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
    try (TextTable table =
        TextTable.open(
            file.toString(),
            TextFiles.open(file),
            keys -> keys.stream().anyMatch(key -> DETOUR.matcher(key).matches()))) {
      SortedMap<Integer, Integer> questions = questions(table);
      int idColumn = table.column("respondent");
      Map<String, Long> lines = new HashMap<>();
      var responses = new ArrayList<Response>();
      while (table.next()) {
        Interrupts.check();
        if (responses.size() == MAX_RESPONDENTS) {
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
        responses.add(
            new Response(id, questions.values().stream().map(at -> answer(table, at)).toList()));
      }
      return Survey.of(
          String.valueOf(file.getFileName()), List.copyOf(questions.keySet()), responses);
    }
  }

  /** The column of each detour. */
  private static SortedMap<Integer, Integer> questions(TextTable table) {
    SortedMap<Integer, Integer> questions = new TreeMap<>();
    for (int column = 0; column < table.header().size(); column++) {
      String name = table.header().get(column);
      Matcher detour = DETOUR.matcher(TextTable.key(name));
      if (detour.matches()) {
        if (name.matches(".*\\d[.,]\\d.*")) {
          throw table.error(
              "the column %s is not a whole percentage. Name it like detour_40."
                  .formatted(TextFiles.quote(name)));
        }
        if (questions.put(Integer.valueOf(detour.group(1)), column) != null) {
          throw table.error("two columns are named %s. Rename or remove one.".formatted(name));
        }
      }
    }
    if (questions.isEmpty()) {
      throw table.error(
          "the header %s names no detour. Name the columns respondent,detour_10,detour_20,detour_30,detour_40,detour_50."
              .formatted(TextFiles.quote(String.join(",", table.header()))));
    }
    return questions;
  }

  private static Answer answer(TextTable table, int column) {
    String written = table.text(column);
    String text = Normalizer.normalize(written, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    text = DASH.matcher(IGNORED.matcher(text).replaceAll("")).replaceAll("-");
    for (Answer answer : Answer.values()) {
      if (answer.label().equals(text)) {
        return answer;
      }
    }
    String name = table.columnName(column);
    if (text.isEmpty()) {
      throw table.error(
          "%s has no answer. Give one of %s, or remove the row.".formatted(name, LABELS));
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
}
