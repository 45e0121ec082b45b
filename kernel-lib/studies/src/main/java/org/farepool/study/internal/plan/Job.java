package org.farepool.study.internal.plan;

import org.farepool.simulation.Simulation;
import org.farepool.study.internal.results.Trial;

/**
 * A run that is ready to start.
 *
 * @param key a digest of all that decides its result, which names its saved file
 * @param reusable whether a saved run with this key can stand in for it
 */
public record Job(Trial trial, Simulation simulation, String key, boolean reusable) {}
