package org.farepool.simulation.internal.fleet;

/**
 * What the rules promise to every rider. A limit that is off is infinite.
 *
 * @param booksSeats whether a seat is held from assignment, and not only while its rider is on
 *     board
 * @param patienceSeconds from the request to the assignment
 * @param pickupSeconds from the assignment to the pickup
 * @param maxWaitSeconds from the request to the pickup
 * @param maxDelaySeconds from the end of a direct drive at the time of the request to the drop-off
 */
public record Promises(
    int capacity,
    boolean booksSeats,
    double patienceSeconds,
    double pickupSeconds,
    double detourRatio,
    double maxWaitSeconds,
    double maxDelaySeconds) {
  /** Whether another rider fits beside a party. */
  public boolean leavesRoom(int seats) {
    return seats < capacity;
  }

  /** Whether any limit counts from the request, and so draws nearer while a rider waits. */
  public boolean countFromRequest() {
    return Double.isFinite(maxWaitSeconds) || Double.isFinite(maxDelaySeconds);
  }

  /** How long after asking a rider can be picked up at the latest. */
  public double limitSeconds() {
    return Math.min(maxWaitSeconds, maxDelaySeconds);
  }

  /** How long after asking a rider leaves the queue: out of patience, or past a deadline. */
  public double staySeconds() {
    return Math.min(patienceSeconds, limitSeconds());
  }
}
