package org.farepool.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.farepool.choice.DiscountRange;
import org.farepool.choice.ResponseTable;

/** Synthetic steps whose riders have responses, and their value straight from the definition. */
public final class ResponseSteps {
  public static final DiscountRange RANGE = new DiscountRange(0, 0.5);

  /** The shape of a response. A wild one jumps about, and has chances of 0 and 1. */
  public enum Shape {
    FLAT,
    STEEP,
    WILD;

    public static Shape inTurn(int trial) {
      return List.of(values()).get(trial % 3);
    }
  }

  private ResponseSteps() {}

  /** A logit over pooling, riding solo and leaving, or else a wild table. */
  public static ResponseTable table(Random random, Shape shape) {
    int count = shape == Shape.WILD ? 2 + random.nextInt(6) : 11;
    double[] discounts = new double[count];
    double[] pooled = new double[count];
    double[] solo = new double[count];
    double steepness = shape == Shape.FLAT ? random.nextDouble(1, 4) : random.nextDouble(8, 40);
    double middle = random.nextDouble(0.05, 0.45);
    double soloShare = random.nextInt(5) == 0 ? 0 : random.nextDouble(0.1, 0.7);
    for (int i = 0; i < count; i++) {
      discounts[i] = 0.5 * i / (count - 1);
      if (shape == Shape.WILD) {
        pooled[i] = chance(random);
        solo[i] = soloShare == 0 ? 0 : (1 - pooled[i]) * chance(random);
      } else {
        pooled[i] = 1 / (1 + Math.exp(steepness * (middle - discounts[i])));
        solo[i] = (1 - pooled[i]) * soloShare * (1 - discounts[i]);
      }
    }
    return ResponseTable.of(discounts, pooled, solo);
  }

  private static double chance(Random random) {
    return Math.max(0, Math.min(1, random.nextDouble(-0.3, 1.3)));
  }

  /**
   * A step with trips of one and two riders, some of them missing. In a mixed one, a third of the
   * new requests follow the curve.
   */
  public static Step step(Random random, Shape shape, int fresh, int vehicles, boolean mixed) {
    var step = Step.builder().discountRange(RANGE).soloShare(random.nextBoolean() ? 0.4 : 0);
    List<String> ids = new ArrayList<>();
    for (int r = 0; r < fresh; r++) {
      ids.add("n" + r);
      step.newRequest("n" + r, random.nextDouble(8, 30));
      if (!mixed || r % 3 != 1) {
        step.response("n" + r, table(random, shape));
      }
    }
    if (random.nextBoolean()) {
      ids.add("w");
      step.waitingRequest("w", random.nextDouble(5, 15));
    }
    double dearest = random.nextInt(3) == 0 ? 16 : 5;
    for (int v = 0; v < vehicles; v++) {
      for (int i = 0; i < ids.size(); i++) {
        double cost = random.nextDouble(dearest);
        if (random.nextInt(6) > 0) {
          step.option("v" + v, List.of(ids.get(i)), cost);
        }
        if (i < fresh && random.nextInt(4) > 0) {
          step.soloOption("v" + v, ids.get(i), cost);
        }
        for (int j = 0; j < i; j++) {
          if (random.nextBoolean()) {
            step.option("v" + v, List.of(ids.get(j), ids.get(i)), cost + random.nextDouble(4));
          }
        }
      }
    }
    return step.build();
  }

  /** A large step of random places, with a response and solo rides for each new request. */
  public static Step large(Random random, Shape shape, int fresh, int vehicles) {
    Step plain = RandomSteps.pooled(2, fresh, vehicles, 2, random.nextLong());
    var step = plain.toBuilder().discountRange(RANGE);
    plain.newRequests().forEach(request -> step.response(request.id(), table(random, shape)));
    for (Option option : plain.options()) {
      if (option.requests().size() == 1 && option.requests().get(0).startsWith("n")) {
        step.soloOption(option.vehicle(), option.requests().get(0), option.pickupCost());
      }
    }
    return step.build();
  }

  /** Random discounts within the range. */
  public static double[] discounts(Step step, Random random) {
    return random.doubles(step.newRequests().size(), 0.001, 0.499).toArray();
  }

  /** The expected utility, from every scenario and every assignment. */
  public static double utility(Step step, double[] discounts) {
    Map<String, Double> pooled = new HashMap<>();
    step.waitingRequests().forEach(request -> pooled.put(request.id(), request.price()));
    return expected(step, discounts, 0, pooled, new HashMap<>());
  }

  private static double expected(
      Step step, double[] discounts, int r, Map<String, Double> pooled, Map<String, Double> solo) {
    if (r == discounts.length) {
      List<Option> open =
          step.options().stream()
              .filter(o -> (o.solo() ? solo : pooled).keySet().containsAll(o.requests()))
              .toList();
      Map<String, Double> prices = new HashMap<>(pooled);
      prices.putAll(solo);
      return best(open, 0, prices, Set.of());
    }
    NewRequest request = step.newRequests().get(r);
    ResponseTable own = step.responses().get(request.id());
    double at = discounts[r];
    double p = own == null ? step.acceptance().probability(at) : own.pooled(at);
    double q = own == null ? step.soloShare() * (1 - p) : own.solo(at);
    double sum = (1 - p - q) * expected(step, discounts, r + 1, pooled, solo);
    pooled.put(request.id(), (1 - at) * request.fare());
    sum += p * expected(step, discounts, r + 1, pooled, solo);
    pooled.remove(request.id());
    solo.put(request.id(), request.fare());
    sum += q * expected(step, discounts, r + 1, pooled, solo);
    solo.remove(request.id());
    return sum;
  }

  private static double best(
      List<Option> open, int first, Map<String, Double> prices, Set<String> used) {
    double best = 0;
    for (int o = first; o < open.size(); o++) {
      Option option = open.get(o);
      if (!used.contains(option.vehicle())
          && option.requests().stream().noneMatch(used::contains)) {
        Set<String> next = new HashSet<>(used);
        next.add(option.vehicle());
        next.addAll(option.requests());
        double paid =
            option.requests().stream().mapToDouble(id -> prices.getOrDefault(id, 0.0)).sum();
        best = Math.max(best, paid - option.pickupCost() + best(open, o + 1, prices, next));
      }
    }
    return best;
  }

  /** The highest expected utility on a grid with this many intervals along each discount. */
  public static double bestOnGrid(Step step, int intervals) {
    double[] at = new double[step.newRequests().size()];
    double best = 0;
    for (int point = 0; point < Math.pow(intervals + 1, at.length); point++) {
      int digits = point;
      Arrays.setAll(
          at, r -> 0.5 * (digits / (int) Math.pow(intervals + 1, r) % (intervals + 1)) / intervals);
      best = Math.max(best, step.evaluate(at).expectedUtility());
    }
    return best;
  }
}
