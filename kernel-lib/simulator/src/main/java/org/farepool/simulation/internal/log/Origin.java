package org.farepool.simulation.internal.log;

import java.util.Map;

/**
 * The city, the policy and the riders of a run, by name, and the checksums of the files behind
 * them.
 */
public record Origin(
    String city, boolean synthetic, String policy, String riders, Map<String, String> checksums) {
  /** The riders who follow the rules' acceptance curve. */
  public static final String SURVEY = "survey";
}
