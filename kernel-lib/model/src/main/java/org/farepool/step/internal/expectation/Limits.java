package org.farepool.step.internal.expectation;

/** The numbers of a step's {@code Effort}, which documents them. */
public record Limits(int tableRequests, int samples, int neighbourhood, int searchWork) {}
