package org.farepool.readers.internal.common;

import java.util.List;
import java.util.regex.Pattern;

/**
 * How a column with no usual name shows that it may have a role that changes the result.
 *
 * @param name fits its name; so does any usual name of the role that is cut short
 * @param every fits all its values
 * @param some fits at least one value, which would make a difference
 */
record Likeness(String role, Pattern name, Pattern every, Pattern some) {
  private static final String ANY = ".*";
  private static final String NUMBER = "[-+]?[\\d.,]+(e[-+]?\\d+)?";
  private static final String CLOCK = ".*\\d:\\d\\d.*";
  private static final String YES_OR_NO = "[01](\\.0)?|true|false|yes|no";
  private static final String ON_FOOT =
      "walk(ing)?|foot|ped(estrians?)?|bike|bicycle|bus|pt|transit|rail";

  static final List<Likeness> ALL =
      List.of(
          of("uses", ".*(allow|permit|modes|uses).*|mode|use", "\\D*", ANY),
          of(
              "uses",
              "(is|allows?|allowed)?(cars?|auto|driv(e|able))(s|ok|allowed|access)?",
              YES_OR_NO,
              "0.*|false|no"),
          of(
              "uses",
              ANY,
              "(\\W*+(" + ON_FOOT + "|auto|cars?|drive|truck|taxi|all)){1,12}\\W*",
              "(\\W*+(" + ON_FOOT + ")){1,12}\\W*"),
          of("road_class", ANY, ANY, "footway|cycleway|path|steps|pedestrian"),
          of(
              "oneway",
              ".*(oneway|direct).*|dir.{0,4}|.*dir",
              "-?" + YES_OR_NO + "|[ynbtf]|ft|tf|both",
              "-1.*|0.*|false|no?|[bt]|tf|both"),
          of("oneway", ANY, "ft|tf|b|both", "tf|both|ft"),
          of("length", ".*(len(?!t)|dist(?!rict)|meters|metres|miles).*|km", NUMBER, ANY),
          of(
              "travel_time",
              ".*(time(?!stamp)|fft|duration|minutes|seconds).*|tt.{0,3}",
              NUMBER,
              ANY),
          of("speed", ".*(speed|spd|velocity|kph|kmh|mph).*", NUMBER, ANY),
          of("stop_only", ".*(centroid|stoponly).*", YES_OR_NO, "1.*|true|yes"),
          of("stop_only", ANY, ANY, ".*centroid.*"),
          of(
              "count",
              "n|cnt|num|number|freq(uency)?|quantity|rides|(?!.*(pass|pax|pooled)).*((?<!ac|dis)count(?!r?y)|(?<!trip)trips(?!t|ec)|demand|flow|volume|weight|expansion).*",
              NUMBER,
              "(?!1([.,]0+)?$).*"),
          of("time", ANY, CLOCK, ANY),
          of(
              "time",
              "(?!.*(travel|period|flow|ride|wait)).*(time|depart).*|t|secs?|seconds",
              NUMBER,
              ANY),
          of("date", ANY, "\\d{1,4}[-/.]\\d\\d?[-/.]\\d{2,4}|(19|20)\\d\\d[01]\\d[0-3]\\d", ANY),
          of("earliest", ".*(earliest|scheduled|desired).*", CLOCK + "|" + NUMBER, ANY),
          of(
              "passengers",
              ".*(passeng|pax|party|persons|riders|seats)(?!.*id$).*",
              "\\d(\\.0)?",
              "[2-9].*"),
          of("mode", ANY, "\\D*", ON_FOOT));

  private static Likeness of(String role, String name, String every, String some) {
    int flags = Pattern.CASE_INSENSITIVE;
    return new Likeness(
        role, Pattern.compile(name), Pattern.compile(every, flags), Pattern.compile(some, flags));
  }

  boolean fits(String key, List<String> usualNames, ColumnValues values, int column) {
    boolean cut = key.length() >= 5 && usualNames.stream().anyMatch(usual -> usual.startsWith(key));
    return (cut || name.matcher(key).matches())
        && values.all(column, every)
        && values.of(column).stream().anyMatch(some.asMatchPredicate());
  }
}
