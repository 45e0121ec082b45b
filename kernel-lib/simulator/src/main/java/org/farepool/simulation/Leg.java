package org.farepool.simulation;

/**
 * A stretch that a vehicle drove along a fastest path, with the same riders throughout.
 *
 * @param vehicle the vehicle's number, from 0
 * @param fromNode the input's id of the node where it began
 * @param toNode the input's id of the node where it ended
 * @param startSeconds when it began
 * @param endSeconds when it ended
 * @param lengthM how far it went
 * @param ridersOnBoard how many requests rode along; a party counts once
 * @param repositioning whether the vehicle had no rider to fetch or deliver
 * @param seatsOnBoard how many people rode along
 */
public record Leg(
    int vehicle,
    String fromNode,
    String toNode,
    double startSeconds,
    double endSeconds,
    double lengthM,
    int ridersOnBoard,
    boolean repositioning,
    int seatsOnBoard) {
  /** A leg on which each request is one person. */
  public Leg(
      int vehicle,
      String fromNode,
      String toNode,
      double startSeconds,
      double endSeconds,
      double lengthM,
      int ridersOnBoard,
      boolean repositioning) {
    this(
        vehicle,
        fromNode,
        toNode,
        startSeconds,
        endSeconds,
        lengthM,
        ridersOnBoard,
        repositioning,
        ridersOnBoard);
  }
}
