package org.farepool.simulation;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.farepool.InputException;
import org.farepool.city.Request;
import org.farepool.internal.Json;
import org.farepool.simulation.internal.files.RiderEstimatesFile;

/**
 * Riders who choose among a pooled ride, a solo ride and a rival's solo ride at the whole fare.
 * Each rider draws a class, and from it a value of time v and a multiplier m on the time in a
 * pooled vehicle. A choice has a chance in proportion to {@code exp(utility / scale)}:
 *
 * <pre>
 * pooled   −price − v·(wait + m·(direct time + detour)) − pooling penalty
 * solo     −fare − v·(wait + direct time)
 * rival    −fare − v·(rival's wait + direct time)
 * </pre>
 *
 * <p>The rival, its wait of 300 s, and taking a euro or a dollar as one unit of fare are our
 * assumptions.
 *
 * @param classes the classes; their shares are taken in proportion
 * @param poolingPenalty the money that a rider would give not to pool, whatever the times
 * @param scale how much chance there is in a choice, in money; near 0 the best is always taken
 * @param rivalWaitSeconds the wait for the rival's ride
 */
public record MixedLogit(
    List<Tastes> classes, double poolingPenalty, double scale, double rivalWaitSeconds)
    implements MenuChoice {
  /**
   * One class of riders. The two tastes are normal, and are cut off at 0.
   *
   * @param share how common the class is
   * @param valuePerHour the mean of v, in the fares' currency
   * @param valueSd its standard deviation
   * @param multiplier the mean of m
   * @param multiplierSd its standard deviation
   */
  public record Tastes(
      double share, double valuePerHour, double valueSd, double multiplier, double multiplierSd) {
    /** Refuses a number that is negative or not finite, and a share of 0. */
    public Tastes {
      double[] numbers = {share, valuePerHour, valueSd, multiplier, multiplierSd};
      if (share == 0 || !Arrays.stream(numbers).allMatch(n -> n >= 0 && Double.isFinite(n))) {
        throw new InputException(
            "A class of riders has the numbers %s. Give a share above 0, and tastes of 0 or more."
                .formatted(Arrays.toString(numbers)));
      }
    }
  }

  /** Copies the classes, and refuses a model that makes no sense. */
  public MixedLogit {
    classes = List.copyOf(classes);
    if (classes.isEmpty()
        || !(scale > 0 && rivalWaitSeconds >= 0)
        || !Double.isFinite(poolingPenalty + scale + rivalWaitSeconds)) {
      throw new InputException(
          "The riders have %s classes, the pooling penalty %s, the scale %s and the rival's wait %s. Give at least one class, finite numbers, a scale above 0 and a wait of 0 or more."
              .formatted(classes.size(), poolingPenalty, scale, rivalWaitSeconds));
    }
  }

  /**
   * The four classes of Bujak and Kucharski (arXiv 2411.03370). The scale of 1 is our assumption.
   * Their multiplier also grows with the riders on board, which is left out.
   */
  public static MixedLogit fourClasses() {
    return new MixedLogit(
        List.of(
            new Tastes(0.29, 16.98, 0.318, 1.22, 0.082),
            new Tastes(0.28, 14.02, 0.201, 1.135, 0.071),
            new Tastes(0.24, 26.25, 5.77, 1.049, 0.06),
            new Tastes(0.19, 7.78, 1, 1.18, 0.076)),
        0,
        1,
        300);
  }

  /**
   * Derived from the means in Table 5 of Kaplan and Helveston (2023, doi
   * 10.1177/03611981231208976), without their spread of tastes, their bus and their rail.
   */
  public static MixedLogit washington() {
    return new MixedLogit(List.of(new Tastes(1, 20.5, 0, 1.085, 0)), 4.34, 10.6, 300);
  }

  /**
   * Reads your own estimates: JSON whose fields have the names of this record and of {@link
   * Tastes}.
   */
  public static MixedLogit read(Path file) {
    return RiderEstimatesFile.read(Json.read(file));
  }

  @Override
  public Chances chances(Request request, Quote quote) {
    double[] gains = gains(quote);
    double best = Math.max(0, Math.max(gains[0], gains[1]));
    double pooled = StrictMath.exp((gains[0] - best) / scale);
    double solo = StrictMath.exp((gains[1] - best) / scale);
    double all = pooled + solo + StrictMath.exp(-best / scale);
    return new Chances(pooled / all, solo / all);
  }

  /** The utility of the ride less the rival's, without the random taste. */
  @Override
  public double surplus(Quote ridden) {
    return gains(ridden)[ridden.pooled().isPresent() ? 0 : 1];
  }

  /** With the random taste. If the ride goes as quoted, it is the same whichever was chosen. */
  @Override
  public double surplus(Quote ridden, Quote offered) {
    double[] gains = gains(offered);
    double best = Math.max(gains[0], gains[1]);
    double either =
        best / scale
            + StrictMath.log1p(StrictMath.exp((Math.min(gains[0], gains[1]) - best) / scale));
    double quoted = gains[ridden.pooled().isPresent() ? 0 : 1];
    return scale * Logit.gainIfChosen(either) + (surplus(ridden) - quoted);
  }

  /**
   * The utilities of the pooled and the solo ride less the rival's; −∞ for one that is not offered.
   */
  private double[] gains(Quote quote) {
    return gains(taste(quote::draw), quote.pooled(), quote.solo());
  }

  private double[] gains(Taste own, Optional<Offer> pooled, Optional<Offer> solo) {
    return new double[] {
      gain(pooled, own.perSecond, own.multiplier) - poolingPenalty, gain(solo, own.perSecond, 1)
    };
  }

  /** Adds one rider's chances at evenly spaced discounts, for a pooled offer that has none. */
  void addChances(
      Taste own, Offer offer, Optional<Offer> alone, double[] at, double[] pooled, double[] solo) {
    double[] gains = gains(own, Optional.of(offer), alone);
    double lesser = StrictMath.exp(-Math.abs(gains[1]) / scale);
    double soloShare = (gains[1] > 0 ? 1 : lesser) / (1 + lesser);
    double lead = Math.max(0, gains[1]) - gains[0];
    double fall = at.length == 1 ? 1 : StrictMath.exp((at[0] - at[1]) * offer.fare() / scale);
    // The odds against pooling fall by one factor at each point, once a double can hold them.
    double odds = Double.POSITIVE_INFINITY;
    for (int i = 0; i < at.length; i++) {
      odds =
          Double.isFinite(odds)
              ? odds * fall
              : (1 + lesser) * StrictMath.exp((lead - at[i] * offer.fare()) / scale);
      double pools = 1 / (1 + odds);
      pooled[i] += pools;
      solo[i] += (1 - pools) * soloShare;
    }
  }

  /** One rider's value of time and multiplier. */
  record Taste(double perSecond, double multiplier) {}

  Taste taste(IntToDoubleFunction draw) {
    double left = draw.applyAsDouble(0) * classes.stream().mapToDouble(Tastes::share).sum();
    int index = 0;
    while (index < classes.size() - 1 && left >= classes.get(index).share) {
      left -= classes.get(index++).share;
    }
    Tastes own = classes.get(index);
    // Box and Muller's two normal numbers.
    double radius = Math.sqrt(-2 * StrictMath.log(1 - draw.applyAsDouble(1)));
    double angle = 2 * Math.PI * draw.applyAsDouble(2);
    return new Taste(
        Math.max(0, own.valuePerHour + own.valueSd * radius * StrictMath.cos(angle)) / 3600,
        Math.max(0, own.multiplier + own.multiplierSd * radius * StrictMath.sin(angle)));
  }

  private double gain(Optional<Offer> offered, double perSecond, double multiplier) {
    if (offered.isEmpty()) {
      return Double.NEGATIVE_INFINITY;
    }
    Offer offer = offered.get();
    double seconds =
        offer.waitSeconds() + multiplier * (offer.directSeconds() + offer.detourSeconds());
    return offer.fare()
        - offer.price()
        - perSecond * (seconds - rivalWaitSeconds - offer.directSeconds());
  }
}
