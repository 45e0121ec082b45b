package org.farepool.simulation;

import java.util.List;
import org.farepool.InputException;
import org.farepool.city.Request;

/**
 * Riders in classes by their value of time. One of a class accepts with the chance {@code 1 / (1 +
 * exp(−v))}, where {@code v = constant + (money saved − value × (quoted wait + promised detour)) /
 * scale}. The platform cannot tell the classes apart, so a rider's chance is their weighted mean.
 *
 * @param constant the liking for a pooled ride that saves nothing and loses no time
 * @param scale the money that raises v by 1
 * @param classes the classes; their shares are taken in proportion
 */
public record Logit(double constant, double scale, List<RiderClass> classes)
    implements RiderChoice {
  /**
   * Riders with one value of time.
   *
   * @param share how common they are
   * @param valuePerHour what an hour is worth to them, in the fares' currency
   */
  public record RiderClass(double share, double valuePerHour) {
    /** Refuses a share or a value that makes no sense. */
    public RiderClass {
      if (!(share > 0 && valuePerHour >= 0 && Double.isFinite(share + valuePerHour))) {
        throw new InputException(
            "A class has the share %s and the value of time %s. Give a share above 0 and a value of 0 or more."
                .formatted(share, valuePerHour));
      }
    }
  }

  /** Copies the classes, and refuses a model with none. */
  public Logit {
    classes = List.copyOf(classes);
    if (classes.isEmpty() || !(scale > 0) || !Double.isFinite(constant + scale)) {
      throw new InputException(
          "The logit has the constant %s, the scale %s and %s classes. Give a finite constant, a scale above 0 and at least one class."
              .formatted(constant, scale, classes.size()));
    }
  }

  /**
   * An illustration, fitted to no data: time is worth 10, 20 or 40 an hour. It lies near the
   * paper's curve for a ride of 5 km at the default fares with a wait of two minutes.
   */
  public static Logit standard() {
    return new Logit(
        -2.3,
        5,
        List.of(new RiderClass(0.3, 10), new RiderClass(0.5, 20), new RiderClass(0.2, 40)));
  }

  @Override
  public double chance(Request request, Offer offer) {
    double accepting = 0;
    double all = 0;
    for (RiderClass riders : classes) {
      accepting += riders.share() / (1 + StrictMath.exp(-utility(riders, offer)));
      all += riders.share();
    }
    return accepting / all;
  }

  /**
   * A pooled rider's v in money, as a mean over the classes and without the random taste; 0 for a
   * solo rider.
   */
  @Override
  public double surplus(Quote ridden) {
    if (ridden.pooled().isEmpty()) {
      return 0;
    }
    Offer ride = ridden.pooled().get();
    double total =
        classes.stream().mapToDouble(riders -> riders.share() * utility(riders, ride)).sum();
    return scale * total / classes.stream().mapToDouble(RiderClass::share).sum();
  }

  /**
   * With the random taste. Each class counts by how likely it is, given that the rider accepted.
   */
  @Override
  public double surplus(Quote ridden, Quote offered) {
    if (ridden.pooled().isEmpty()) {
      return 0;
    }
    double total = 0;
    double accepting = 0;
    for (RiderClass riders : classes) {
      double quoted = utility(riders, offered.pooled().orElseThrow());
      double weight = riders.share() / (1 + StrictMath.exp(-quoted));
      total += weight * (gainIfChosen(quoted) + utility(riders, ridden.pooled().get()) - quoted);
      accepting += weight;
    }
    return scale * total / accepting;
  }

  /** The mean of v plus a logistic taste, among those for whom that is above 0. */
  static double gainIfChosen(double v) {
    double odds = StrictMath.exp(-Math.min(700, Math.abs(v)));
    return v > 0
        ? (v + StrictMath.log1p(odds)) * (1 + odds)
        : StrictMath.log1p(odds) / odds * (1 + odds);
  }

  private double utility(RiderClass riders, Offer offer) {
    double lostHours = (offer.waitSeconds() + offer.detourSeconds()) / 3600;
    return constant + (offer.discount() * offer.fare() - riders.valuePerHour() * lostHours) / scale;
  }
}
