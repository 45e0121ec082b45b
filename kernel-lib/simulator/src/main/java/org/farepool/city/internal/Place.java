package org.farepool.city.internal;

/** A point in a network's coordinates: longitude and latitude, or easting and northing. */
public record Place(double x, double y) {}
