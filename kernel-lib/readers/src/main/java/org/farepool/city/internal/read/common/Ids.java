package org.farepool.city.internal.read.common;

/** The ids of nodes and zones, which are text. */
public final class Ids {
  private Ids() {}

  /** The id in its other spelling, as a data frame may write 17 as 17.0. */
  public static String otherSpelling(String id) {
    return id.endsWith(".0") ? id.substring(0, id.length() - 2) : id + ".0";
  }
}
