package org.farepool.readers.internal.network;

import org.farepool.internal.Numbers;
import org.farepool.readers.internal.common.ColumnValues;

/**
 * What a file says of an edge. A value is NaN where the file has none, and {@link #UNREADABLE}
 * where it has something that is no number.
 *
 * @param length in the network's unit of length
 * @param defaultMps the usual speed of its class of road
 */
record Measures(double length, double seconds, double speedMps, double defaultMps) {
  static final double UNREADABLE = -1;

  /** A cell that need not hold a number, given as text and as parsed. */
  static double optional(String text, double number) {
    if (!Double.isNaN(number)) {
      return number;
    }
    return ColumnValues.present(text).isEmpty() ? Double.NaN : UNREADABLE;
  }

  static double optional(String text) {
    return optional(text, Numbers.parse(text));
  }
}
