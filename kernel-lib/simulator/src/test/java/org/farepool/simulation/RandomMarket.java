package org.farepool.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.internal.Draws;
import org.farepool.simulation.internal.learning.TrainingResult;
import org.farepool.simulation.internal.learning.Weights;
import org.farepool.simulation.internal.record.Origin;

/** A tiny synthetic town with a fleet, rules, riders and a built-in policy, all from one seed. */
record RandomMarket(String policy, Simulation simulation) {
  /** What a policy file of format 1 runs. */
  static final TrainedPolicy FORMULA =
      new TrainedPolicy(
          new TrainingResult(
              Weights.of(weight -> weight.start),
              List.of(),
              List.of(),
              1,
              List.of(),
              true,
              Map.of()));

  private static final TrainedPolicy TRAINED = TrainedPolicy.bundled();

  private static final List<String> POLICIES =
      List.of(
          "fixed:0.4",
          "two-price:0.4,0.2",
          "pooled-only:0.4,none",
          "solo-only",
          "rins",
          "rgds",
          "ascent",
          "lookahead",
          "lookahead:0.4",
          "trained",
          "formula");

  private static final List<String> RIDERS = List.of("survey", "logit", "classes", "washington");

  private static final List<String> CHOICES =
      List.of(
          "acceptance-c -0.0544 0.4 0.4",
          "discount-low 0.2 0.05",
          "base-fare 5 5 1",
          "fare-per-km 3 3 0",
          "pickup-cost-per-km 1 0 3",
          "speed-mps 8 4",
          "step-seconds 10 30 60",
          "matching-radius-m 3000 800",
          "pickup-promise-seconds 600 150",
          "detour-ratio 1.4 2 none",
          "patience-seconds 600 120 0",
          "stop-order nearest shortest",
          "fleet-start requests nodes",
          "repositioning stay stay cruise demand flow",
          "end empty-queue empty-queue last-request",
          "matching pickup route",
          "seats booked on-board",
          "travel-times one-speed network",
          "boarding-seconds 0 15",
          "abandonment-cost 0 6",
          "solo-share 0 0.3",
          "unshared-discount none none 0 0.25",
          "cost-per-km 0 0.5",
          "cost-per-vehicle 0 2",
          "max-wait-seconds none none 100 500",
          "max-delay-seconds none none 200");

  /** Any 44 seeds in a row pair every policy with every model of riders. */
  static RandomMarket of(int seed) {
    var random = new Random(Draws.mix(seed, 0));
    Rules rules = Rules.defaults().with(Rule.RIDERS, RIDERS.get(seed % RIDERS.size()));
    for (String choices : CHOICES) {
      List<String> words = List.of(choices.split(" "));
      rules = rules.with(words.get(0), words.get(1 + random.nextInt(words.size() - 1)));
    }
    String policy = POLICIES.get(seed % POLICIES.size());
    return new RandomMarket(
        policy,
        Simulation.of(town(random))
            .vehicles(1 + random.nextInt(5))
            .capacity(1 + random.nextInt(4))
            .seed(seed)
            .rules(policy.equals("rins") ? rules.with(Rule.SOLO_SHARE, 0) : rules)
            .speedProfile(
                random.nextInt(3) == 0
                    ? SpeedProfile.of(random.doubles(24, 0.5, 2).toArray())
                    : SpeedProfile.flat())
            .policy(
                policy.equals("formula")
                    ? FORMULA
                    : policy.equals("trained") ? TRAINED : Policy.named(policy)));
  }

  Rules rules() {
    return simulation.rules();
  }

  double number(Rule rule) {
    return rules().number(rule);
  }

  RiderChoice riders() {
    return Origin.Chooser.named(rules().text(Rule.RIDERS), rules()).model();
  }

  Simulation with(Rule rule, double value) {
    return simulation.rules(rules().with(rule, value));
  }

  RandomMarket changed(Simulation other) {
    return new RandomMarket(policy, other);
  }

  private static City town(Random random) {
    Roads roads = Towns.grid(random, 3 + random.nextInt(4), () -> 4 + 8 * random.nextDouble());
    int nodes = roads.nodeCount();
    List<Request> requests = new ArrayList<>();
    for (int i = 8 + random.nextInt(18); i > 0; i--) {
      // The requests straddle a change of hour, and some ids are awkward for a CSV file.
      requests.add(
          new Request(
              List.of("r%s", " r%s ", "\"%s\"", "=%s;+1", "0%s").get(i % 5).formatted(i),
              32_200 + 400 * random.nextDouble(),
              random.nextInt(nodes),
              random.nextInt(nodes),
              random.nextInt(6) == 0 ? 2 : 1));
    }
    return City.of("town", roads, requests);
  }
}
