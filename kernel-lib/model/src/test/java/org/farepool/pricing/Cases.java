package org.farepool.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.DiscountRange;
import org.farepool.step.RandomSteps;
import org.farepool.step.Step;

/** Seeded steps for the tests of the paper's methods. */
final class Cases {
  /** The paper's nine sizes: waiting requests, new requests, vehicles. */
  static final int[][] PAPER_SIZES = {
    {0, 1, 1}, {0, 2, 1}, {0, 3, 1}, {0, 4, 1}, {1, 5, 2}, {1, 6, 2}, {1, 7, 3}, {1, 8, 3},
    {1, 9, 4}
  };

  private Cases() {}

  /** Single or pooled, with up to 5 new requests. */
  static Step small(int seed) {
    var random = new Random(seed * 7919L);
    int waiting = random.nextInt(4);
    int fresh = 1 + random.nextInt(5);
    int vehicles = 1 + random.nextInt(4);
    return seed % 2 == 0
        ? RandomSteps.single(waiting, fresh, vehicles, seed)
        : RandomSteps.pooled(waiting, fresh, vehicles, 3, seed);
  }

  /** With ties, free rides, losses, negative costs, and trips whose subsets are missing. */
  static Step awkward(int seed) {
    var random = new Random(seed * 7919L);
    var builder = Step.builder();
    var ids = new ArrayList<String>();
    for (int count = 1 + random.nextInt(5); count > 0; count--) {
      ids.add("n" + count);
      builder.newRequest("n" + count, 1 + 20 * random.nextInt(3));
    }
    for (int count = random.nextInt(3); count > 0; count--) {
      ids.add("w" + count);
      builder.waitingRequest("w" + count, 1 + 30 * random.nextInt(3));
    }
    for (int vehicle = random.nextInt(4); vehicle >= 0; vehicle--) {
      for (int trip = 1; trip < 1 << ids.size(); trip++) {
        if (Integer.bitCount(trip) <= 3 && random.nextInt(4) == 0) {
          int riders = trip;
          List<String> requests =
              ids.stream().filter(id -> (riders >> ids.indexOf(id) & 1) == 1).toList();
          builder.option("v" + vehicle, requests, 10 * (random.nextInt(4) - 1));
        }
      }
    }
    return builder.build();
  }

  /** The step under a random curve and range: concave, convex, clamped, falling or flat. */
  static Step withAnyCurve(Step step, int seed) {
    var random = new Random(seed * 104_729L);
    random.nextInt();
    double a = random.nextInt(6) == 0 ? 0 : 2 * random.nextGaussian();
    var curve =
        new AcceptanceCurve(a, 0.7 + 1.5 * random.nextGaussian(), 0.4 * random.nextGaussian());
    double low = random.nextInt(3) == 0 ? 0 : 0.4 * random.nextDouble();
    double high = random.nextInt(3) == 0 ? 1 : low + random.nextInt(5) * 0.15;
    return step.toBuilder().acceptance(curve).discountRange(new DiscountRange(low, high)).build();
  }

  static double[] randomDiscounts(Step step, Random random) {
    DiscountRange range = step.discountRange();
    return random
        .doubles(step.newRequests().size())
        .map(share -> range.low() + share * (range.high() - range.low()))
        .toArray();
  }
}
