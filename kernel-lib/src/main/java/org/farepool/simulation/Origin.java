package org.farepool.simulation;

import java.util.Map;

/** The city and the policy of a run, by name, and the checksums of the files behind them. */
record Origin(String city, boolean synthetic, String policy, Map<String, String> checksums) {}
