package org.farepool.simulation.internal.fleet;

/** What every rider and vehicle of a run goes by. */
public record Terms(Travel travel, Promises promises, Till till) {}
