package org.farepool.simulation.internal.matching;

/** How widely the matching searches. Each part is the rule of the like name. */
public record Scope(
    double radiusM,
    boolean seeksShortestOrder,
    int tripRiders,
    int vehiclesTried,
    int vehiclesKept,
    int tripsTried,
    int orderSteps) {}
