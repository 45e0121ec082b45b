package org.farepool.step;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.farepool.plain.Curve;
import org.farepool.plain.Decision;

/** The plain library's definitions, widened to solo rides, and awkward steps to try them on. */
public final class BruteForce {
  private BruteForce() {}

  /** Q, by the plain library. */
  public static double bestUtility(Step step, double[] discounts, boolean[] accepted) {
    return bestUtility(step, discounts, accepted, new boolean[accepted.length]);
  }

  /** Q when some riders book a solo ride. */
  public static double bestUtility(
      Step step, double[] discounts, boolean[] accepted, boolean[] solo) {
    Map<String, Double> prices = new HashMap<>();
    Map<String, Boolean> ridesSolo = new HashMap<>();
    for (int r = 0; r < discounts.length; r++) {
      NewRequest request = step.newRequests().get(r);
      if (accepted[r] || solo[r]) {
        prices.put(request.id(), solo[r] ? request.fare() : (1 - discounts[r]) * request.fare());
        ridesSolo.put(request.id(), solo[r]);
      }
    }
    for (WaitingRequest request : step.waitingRequests()) {
      prices.put(request.id(), request.price());
      ridesSolo.put(request.id(), request.solo());
    }
    // Once all have answered, those who booked are like waiting riders.
    List<String> present = new ArrayList<>(prices.keySet());
    List<Option> open =
        step.options().stream()
            .filter(
                o ->
                    o.requests().stream()
                        .allMatch(id -> Objects.equals(ridesSolo.get(id), o.solo())))
            .toList();
    var booked =
        new Decision(Curve.PAPER, List.of(), List.copyOf(prices.values()), plain(open, present));
    return booked.bestAssignment(Set.of()).utility();
  }

  /** A step without solo rides, as the plain library holds it. */
  public static Decision plain(Step step) {
    List<String> ids = new ArrayList<>();
    step.newRequests().forEach(request -> ids.add(request.id()));
    step.waitingRequests().forEach(request -> ids.add(request.id()));
    return new Decision(
        new Curve(step.acceptance().a(), step.acceptance().b(), step.acceptance().c()),
        step.newRequests().stream().map(NewRequest::fare).toList(),
        step.waitingRequests().stream().map(WaitingRequest::price).toList(),
        plain(step.options(), ids));
  }

  private static List<Decision.Option> plain(List<Option> options, List<String> riders) {
    List<String> vehicles = options.stream().map(Option::vehicle).distinct().toList();
    List<Decision.Option> numbered = new ArrayList<>();
    for (Option option : options) {
      List<Integer> trip = option.requests().stream().map(riders::indexOf).toList();
      numbered.add(
          new Decision.Option(vehicles.indexOf(option.vehicle()), trip, option.pickupCost()));
    }
    return numbered;
  }

  /** U, as the sum over all scenarios, in which a rider may also book a solo ride. */
  public static double expectedUtility(Step step, double[] discounts) {
    int count = discounts.length;
    return expectedFrom(0, step, discounts, new boolean[count], new boolean[count]);
  }

  private static double expectedFrom(
      int r, Step step, double[] discounts, boolean[] accepted, boolean[] solo) {
    if (r == discounts.length) {
      return bestUtility(step, discounts, accepted, solo);
    }
    double pools = step.acceptance().probability(discounts[r]);
    double share = step.soloShare();
    double[] chances = {(1 - pools) * (1 - share), pools, (1 - pools) * share};
    double sum = 0;
    for (int answer = 0; answer < chances.length; answer++) {
      accepted[r] = answer == 1;
      solo[r] = answer == 2;
      if (chances[answer] > 0) {
        sum += chances[answer] * expectedFrom(r + 1, step, discounts, accepted, solo);
      }
    }
    return sum;
  }

  /**
   * The step with solo rides added at random. Some waiting riders turn solo and keep their pooled
   * options, and some requests end with options of only one product.
   */
  public static Step withSoloRides(Step step, double share, Random random) {
    var builder =
        Step.builder()
            .soloShare(share)
            .discountRange(step.discountRange())
            .acceptance(step.acceptance());
    List<String> ids = new ArrayList<>();
    for (NewRequest request : step.newRequests()) {
      builder.add(request);
      ids.add(request.id());
    }
    for (WaitingRequest request : step.waitingRequests()) {
      builder.add(new WaitingRequest(request.id(), request.price(), random.nextInt(3) == 0));
      ids.add(request.id());
    }
    step.options().forEach(builder::add);
    for (String id : ids) {
      for (int left = random.nextInt(4); left > 0; left--) {
        builder.soloOption("v" + random.nextInt(4), id, random.nextInt(14) - 1);
      }
    }
    return builder.build();
  }

  /** The step with a solo option beside every option for one new request. */
  public static Step withSoloTwins(Step step, double share) {
    var builder = step.toBuilder().soloShare(share);
    for (Option option : step.options()) {
      if (option.requests().size() == 1) {
        builder.soloOption(option.vehicle(), option.requests().get(0), option.pickupCost());
      }
    }
    return builder.build();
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
