package org.farepool.notebook;

import java.util.Locale;
import java.util.Map;

/** Turns a name for code, such as {@code mean_wait_s}, into a heading: "mean wait (s)". */
final class Headings {
  private static final Map<String, String> UNITS =
      Map.of(
          "pct", "%", "percent", "%", "km", "km", "m", "m", "h", "h", "min", "min", "s", "s",
          "seconds", "s", "ms", "ms", "mps", "m/s");

  private Headings() {}

  /** A name that is not snake_case or camelCase is someone's own wording, and is kept. */
  static String of(String name) {
    if (!name.matches("[a-z][a-zA-Z0-9_]*[a-zA-Z0-9]")) {
      return name;
    }
    String words =
        name.replaceAll("(?<=[a-z0-9])(?=[A-Z])", " ").replace('_', ' ').toLowerCase(Locale.ROOT);
    int space = words.lastIndexOf(' ');
    String unit = UNITS.get(words.substring(space + 1));
    return space < 0 || unit == null || words.matches(".*\\bper \\w+")
        ? words
        : words.substring(0, space) + " (" + unit + ")";
  }
}
