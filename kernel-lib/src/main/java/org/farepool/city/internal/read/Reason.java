package org.farepool.city.internal.read;

/** Why a row is left out, in the order of the tests. A row counts under the first that it fails. */
enum Reason {
  WIDTH("wrong number of cells"),
  TIME("unreadable time"),
  WINDOW("outside the window"),
  DATE("on another date"),
  SAMPLE("not in the sample"),
  COORDINATES("missing or unreadable coordinates"),
  ZERO("zero coordinates"),
  NODE("unknown node"),
  FAR("too far from the roads"),
  SAME_NODE("same origin and destination"),
  DUPLICATE("duplicate row");

  final String label;

  Reason(String label) {
    this.label = label;
  }
}
