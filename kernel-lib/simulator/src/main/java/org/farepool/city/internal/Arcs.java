package org.farepool.city.internal;

import java.io.IOException;
import java.util.Arrays;

/**
 * The arcs of a hierarchy: the roads' own edges, and shortcuts that each stand for two arcs. An
 * arc's fields lie side by side, as unpacking a path visits them in no order.
 */
final class Arcs {
  static final int NONE = -1;

  private static final int FIELDS = 4;

  private long[] fields;
  private int count;

  Arcs() {
    fields = new long[1024 * FIELDS];
  }

  Arcs(IndexFile.Source source) throws IOException {
    fields = source.longs();
    count = fields.length / FIELDS;
  }

  void writeTo(IndexFile.Sink sink) throws IOException {
    sink.longs(fields, count * FIELDS);
  }

  int add(int tail, int head, long weight, long lengthMm, int firstHalf, int secondHalf) {
    if (FIELDS * (count + 1) > fields.length) {
      fields = Arrays.copyOf(fields, fields.length + fields.length / 2);
    }
    int edges = firstHalf == NONE ? 1 : edgeCount(firstHalf) + edgeCount(secondHalf);
    fields[FIELDS * count] = pair(tail, head);
    fields[FIELDS * count + 1] = pair(firstHalf, secondHalf);
    fields[FIELDS * count + 2] = (long) edges << Labels.DISTANCE_BITS | weight;
    fields[FIELDS * count + 3] = lengthMm;
    return count++;
  }

  int tail(int arc) {
    return (int) (fields[FIELDS * arc] >> 32);
  }

  int head(int arc) {
    return (int) fields[FIELDS * arc];
  }

  int firstHalf(int arc) {
    return (int) (fields[FIELDS * arc + 1] >> 32);
  }

  int secondHalf(int arc) {
    return (int) fields[FIELDS * arc + 1];
  }

  /** How many of the roads' edges an arc stands for. */
  int edgeCount(int arc) {
    return (int) (fields[FIELDS * arc + 2] >>> Labels.DISTANCE_BITS);
  }

  long weight(int arc) {
    return fields[FIELDS * arc + 2] & Labels.FAR;
  }

  long lengthMm(int arc) {
    return fields[FIELDS * arc + 3];
  }

  private static long pair(int high, int low) {
    return (long) high << 32 | Integer.toUnsignedLong(low);
  }
}
