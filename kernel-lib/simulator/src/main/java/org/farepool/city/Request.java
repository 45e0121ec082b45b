package org.farepool.city;

import org.farepool.InputException;

/**
 * One rider's request, snapped to the roads.
 *
 * @param id unique in its city; the rider's acceptance draw is keyed on it
 * @param timeSeconds when it is made, in seconds since the first midnight
 * @param origin the node of {@link Roads} where the rider boards
 * @param destination the node where the rider leaves
 * @param seats how many people travel together, for one fare
 */
public record Request(String id, double timeSeconds, int origin, int destination, int seats) {
  /** Refuses a time that is not finite, and a party of nobody. */
  public Request {
    if (!Double.isFinite(timeSeconds)) {
      throw new InputException(
          "Request %s has the time %s. Give a finite number of seconds."
              .formatted(id, timeSeconds));
    }
    if (seats < 1) {
      throw new InputException("Request %s takes %s seats. Give 1 or more.".formatted(id, seats));
    }
  }

  /** A request for one seat. */
  public Request(String id, double timeSeconds, int origin, int destination) {
    this(id, timeSeconds, origin, destination, 1);
  }
}
