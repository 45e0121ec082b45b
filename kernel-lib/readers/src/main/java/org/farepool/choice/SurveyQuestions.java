package org.farepool.choice;

import static org.farepool.internal.TextFiles.quote;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.farepool.internal.Names;
import org.farepool.internal.table.TextTable;
import org.jspecify.annotations.Nullable;

/** Finds the column of each detour: by a name such as detour_40, else by a question's wording. */
final class SurveyQuestions {
  private static final Pattern NAME = Pattern.compile("detour(\\d{1,3})");
  private static final String NUMBER = "(?<![\\d.,])(\\d{1,3}(?:[.,]\\d+)?)";
  private static final String PERCENT = " ?(?:%|per ?cent)";

  /** From the surest way to tell the detour to the least sure. A grid puts its row last. */
  private static final List<Pattern> WORDINGS =
      Stream.of(
              "(?:\\[|\\s-\\s)[^\\[\\d]*" + NUMBER + "(?:" + PERCENT + ")?[^\\[\\d]*$",
              NUMBER + PERCENT + " (?:\\w+ )?detour",
              "detour[\\W_]*(?:(?:of|is|was|were|by|at|most|up|to|about)\\W+)*" + NUMBER,
              NUMBER + PERCENT)
          .map(wording -> Pattern.compile("(?i)" + wording))
          .toList();

  private SurveyQuestions() {}

  static boolean areNamed(List<String> keys) {
    return keys.stream().anyMatch(NAME.asMatchPredicate());
  }

  /** A title may speak of a detour too, but it stands alone in its line. */
  static boolean areWorded(List<String> keys) {
    return keys.stream().filter(key -> !key.isEmpty()).count() > 1
        && keys.stream().anyMatch(key -> key.contains("detour") && key.matches(".*\\d.*"));
  }

  /** The column of each detour. */
  static SortedMap<Integer, Integer> find(TextTable table) {
    boolean named = areNamed(table.keys());
    SortedMap<Integer, Integer> questions = new TreeMap<>();
    for (int column = 0; column < table.header().size(); column++) {
      String name = table.header().get(column);
      String percent = named ? inName(name) : inWording(name, table);
      if (percent == null) {
        continue;
      }
      if (!percent.matches("\\d+")) {
        throw table.error(
            "the column %s is not a whole percentage. Name it like detour_40."
                .formatted(quote(name)));
      }
      if (questions.put(Integer.valueOf(percent), column) != null) {
        throw table.error(
            "two columns ask about a detour of %s%%, the second %s. Rename or remove one."
                .formatted(percent, quote(name)));
      }
    }
    if (questions.isEmpty()) {
      throw table.error(
          "the header %s names no detour. Name the columns respondent,detour_10,detour_20,detour_30,detour_40,detour_50."
              .formatted(quote(String.join(",", table.header()))));
    }
    return questions;
  }

  private static @Nullable String inName(String name) {
    Matcher detour = NAME.matcher(Names.key(name));
    if (!detour.matches()) {
      return null;
    }
    return name.matches(".*\\d[.,]\\d.*") ? name : detour.group(1);
  }

  private static @Nullable String inWording(String question, TextTable table) {
    if (!Names.key(question).contains("detour")) {
      return null;
    }
    for (Pattern wording : WORDINGS) {
      List<String> found =
          wording.matcher(question).results().map(match -> match.group(1)).distinct().toList();
      if (found.size() > 1) {
        throw table.error(
            "the question %s could be about any of the detours %s. Name its column like detour_40."
                .formatted(quote(question), found));
      }
      if (!found.isEmpty()) {
        return found.get(0);
      }
    }
    return null;
  }
}
