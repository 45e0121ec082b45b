package org.farepool.simulation.internal.fleet;

/**
 * The owner of a run's money. It works out fares and prices, and settles each ride once, as soon as
 * it is known what the rider pays: at the assignment, or at the drop-off if the discount depends on
 * whether the ride was shared.
 */
public final class Till {
  private final double baseFare;
  private final double farePerKm;
  private final double unsharedDiscount;
  private double takings;

  // Of the riders so far whose price depended on company that they could have had.
  private long delivered;
  private long sharers;

  /** The last is the most that a pooled rider who never shared gets off. */
  public Till(double baseFare, double farePerKm, double unsharedDiscount) {
    this.baseFare = baseFare;
    this.farePerKm = farePerKm;
    this.unsharedDiscount = unsharedDiscount;
  }

  /** The fare before any discount, to six decimals. */
  public double fare(double directM) {
    return Math.rint((baseFare + farePerKm * directM / 1000) * 1e6) / 1e6;
  }

  public static double price(double fare, double discount) {
    return (1 - discount) * fare;
  }

  /** The most that a pooled rider who never shared gets off. */
  public double unsharedDiscount() {
    return unsharedDiscount;
  }

  /**
   * The chance that a pooled rider will share, going by the rides so far. It starts at 0, so that
   * no ride is refused for a discount that nobody has had.
   */
  public double sharingChance(boolean leavesRoom) {
    return leavesRoom ? (double) sharers / (double) (delivered + 1) : 0;
  }

  /** What a pooled rider is expected to pay. It is the quoted price unless that needs company. */
  public double expectedPrice(double fare, double discount, boolean leavesRoom) {
    return price(
        fare,
        dependsOnSharing(discount)
            ? unsharedDiscount + sharingChance(leavesRoom) * (discount - unsharedDiscount)
            : discount);
  }

  /** Hands over what was paid since the last call. */
  public double collect() {
    double collected = takings;
    takings = 0;
    return collected;
  }

  /** Whether what a rider with some discount pays is known only at the drop-off. */
  boolean dependsOnSharing(double discount) {
    return discount > unsharedDiscount;
  }

  /** Takes a rider's money, and gives the amount. */
  double settle(double fare, double discount, boolean leavesRoom, boolean hasShared) {
    if (leavesRoom && dependsOnSharing(discount)) {
      delivered++;
      sharers += hasShared ? 1 : 0;
    }
    double amount = price(fare, hasShared ? discount : Math.min(discount, unsharedDiscount));
    takings += amount;
    return amount;
  }
}
