package org.farepool.readers.internal.common;

import java.util.regex.Pattern;

/** The ids of nodes and zones, which are text. */
public final class Ids {
  private static final Pattern NUMBER = Pattern.compile("^0*(\\d+)([.,]0+)?$");

  private Ids() {}

  /** An id without what a spreadsheet may add to a number or take from it: 07 and 7.0 are 7. */
  public static String asNumber(String id) {
    return NUMBER.matcher(id).replaceFirst("$1");
  }

  /** The id in its other spelling, as a data frame may write 17 as 17.0. */
  public static String otherSpelling(String id) {
    return id.endsWith(".0") ? id.substring(0, id.length() - 2) : id + ".0";
  }
}
