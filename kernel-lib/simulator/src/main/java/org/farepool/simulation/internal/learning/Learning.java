package org.farepool.simulation.internal.learning;

import java.util.List;

/**
 * What a trained policy runs on: learned values, or the formula's weights in a file of format 1.
 */
public sealed interface Learning permits Knowledge, Weights {
  /** A number that training set, with where it began. */
  record Setting(String key, double start, double learned, String meaning) {}

  /** Those of its numbers that a person can read. */
  List<Setting> settings();
}
