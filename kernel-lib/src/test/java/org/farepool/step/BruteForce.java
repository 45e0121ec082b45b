package org.farepool.step;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** The definitions computed the slow way, and awkward steps to try them on. */
public final class BruteForce {
  private BruteForce() {}

  /** Q, by trying every option of every vehicle and remembering the best for each served set. */
  public static double bestUtility(Step step, double[] discounts, boolean[] accepted) {
    Map<String, Double> prices = new HashMap<>();
    for (int r = 0; r < discounts.length; r++) {
      NewRequest request = step.newRequests().get(r);
      if (accepted[r]) {
        prices.put(request.id(), (1 - discounts[r]) * request.fare());
      }
    }
    step.waitingRequests().forEach(request -> prices.put(request.id(), request.price()));
    List<String> present = new ArrayList<>(prices.keySet());
    Map<String, List<Option>> byVehicle = new TreeMap<>();
    for (Option option : step.options()) {
      if (present.containsAll(option.requests())) {
        byVehicle.computeIfAbsent(option.vehicle(), vehicle -> new ArrayList<>()).add(option);
      }
    }
    Map<Integer, Double> best = Map.of(0, 0.0);
    for (List<Option> options : byVehicle.values()) {
      Map<Integer, Double> next = new HashMap<>(best);
      for (Option option : options) {
        int trip = option.requests().stream().mapToInt(id -> 1 << present.indexOf(id)).sum();
        double utility =
            option.requests().stream().mapToDouble(id -> prices.getOrDefault(id, 0.0)).sum()
                - option.pickupCost();
        best.forEach(
            (served, sum) -> {
              if ((served & trip) == 0) {
                next.merge(served | trip, sum + utility, Math::max);
              }
            });
      }
      best = next;
    }
    return Collections.max(best.values());
  }

  /** U, as the sum over all scenarios. */
  public static double expectedUtility(Step step, double[] discounts) {
    double sum = 0;
    for (int set = 0; set < 1 << discounts.length; set++) {
      boolean[] accepted = new boolean[discounts.length];
      double probability = 1;
      for (int r = 0; r < accepted.length; r++) {
        accepted[r] = (set >> r & 1) == 1;
        double chance = step.acceptance().probability(discounts[r]);
        probability *= accepted[r] ? chance : 1 - chance;
      }
      sum += probability * bestUtility(step, discounts, accepted);
    }
    return sum;
  }

  /**
   * A step with negative and ruinous costs, repeated options, and trips without their parts. With
   * {@code ties}, amounts are a few whole numbers.
   */
  public static Step awkward(Random random, int maxNew, int maxWaiting, boolean ties) {
    var builder = Step.builder();
    List<String> ids = new ArrayList<>();
    for (int r = random.nextInt(maxNew + 1); r > 0; r--) {
      ids.add("n" + r);
      builder.newRequest("n" + r, ties ? 10 * random.nextInt(3) : 5 + 30 * random.nextDouble());
    }
    for (int r = random.nextInt(maxWaiting + 1); r > 0; r--) {
      ids.add("w" + r);
      builder.waitingRequest("w" + r, ties ? 10 : 20 * random.nextDouble());
    }
    int vehicles = 1 + random.nextInt(8);
    int largest = 1 + random.nextInt(4);
    int costs = random.nextBoolean() ? 4 : 25;
    for (int t = ids.isEmpty() ? 0 : random.nextInt(30); t > 0; t--) {
      Collections.shuffle(ids, random);
      List<String> trip = ids.subList(0, 1 + random.nextInt(Math.min(largest, ids.size())));
      for (int copies = 1 + random.nextInt(4); copies > 0; copies--) {
        double cost = ties ? random.nextInt(2) : costs * random.nextDouble() - 2;
        builder.option("v" + random.nextInt(vehicles), trip, cost);
      }
    }
    return builder.build();
  }

  /** Discounts drawn from the step's range. */
  public static double[] discounts(Step step, Random random) {
    return random
        .doubles(step.newRequests().size(), step.discountRange().low(), step.discountRange().high())
        .toArray();
  }
}
