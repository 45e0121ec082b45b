package org.farepool.city.internal;

/** Why a row is left out, in the order of the tests. A row counts under the first that it fails. */
public enum Reason {
  WIDTH("wrong number of cells"),
  FILTER("left out by the filter"),
  COUNT("unreadable count"),
  NO_TRIPS("count of zero"),
  TIME("unreadable time"),
  WINDOW("outside the window"),
  DATE("on another date"),
  SAMPLE("not in the sample"),
  PARTY("unreadable number of passengers"),
  COORDINATES("missing or unreadable coordinates"),
  ZERO("zero coordinates"),
  NODE("unknown node"),
  ZONE("unknown zone"),
  FAR("too far from the roads"),
  SAME_NODE("same origin and destination"),
  DUPLICATE("duplicate row");

  final String label;

  Reason(String label) {
    this.label = label;
  }
}
