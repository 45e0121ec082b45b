package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Relations between two runs, which the audit of one cannot see. The system property {@code
 * farepool.seeds} sets how many random markets are tried, and {@code farepool.firstSeed} the first.
 */
class RelationsTest {
  /** Their steps in the discount are a fixed rate times a slope in money. */
  private static final Set<String> TIED_TO_THE_CURRENCY = Set.of("rgds");

  /**
   * They size their maps by the radius and their haste by the patience, whether or not it binds.
   */
  private static final Set<String> SCALED_BY_LIMITS =
      Set.of("lookahead", "lookahead:0.4", "trained", "formula");

  private static final List<Rule> MONEY =
      List.of(
          Rule.BASE_FARE,
          Rule.FARE_PER_KM,
          Rule.PICKUP_COST_PER_KM,
          Rule.ABANDONMENT_COST,
          Rule.COST_PER_KM,
          Rule.COST_PER_VEHICLE);

  /** The seeds that broke each relation, by the relation and the policy. */
  private final Map<String, List<Long>> broken = new TreeMap<>();

  @TempDir Path folder;

  @Test
  void holdInRandomMarkets() {
    int first = Integer.getInteger("farepool.firstSeed", 0);
    int seeds = Integer.getInteger("farepool.seeds", 44);
    double served = 0;
    for (int seed = first; seed < first + seeds; seed++) {
      RandomMarket market = RandomMarket.of(seed);
      Run run = market.simulation().run();
      served += run.figures().get("served");
      aLimitThatCannotBindChangesNothing(market, run);
      twoWaysToStateOneMarketAgree(market, run);
      eightTimesTheMoneyChangesNoRide(market, run);
      askingChangesNothing(market, run);
      savingAndReadingChangesNothing(market, run);
      aTighterDeadlineBringsNoMoreBookings(market);
      aWiderMenuLowersNoExpectedSurplus(market);
    }
    broken.forEach((relation, failed) -> System.out.println(relation + ": seeds " + failed));
    assertThat(broken).isEmpty();
    assertThat(served).isGreaterThan(seeds);
  }

  private void aLimitThatCannotBindChangesNothing(RandomMarket market, Run run) {
    double longestWait =
        market.number(Rule.PATIENCE_SECONDS)
            + market.number(Rule.STEP_SECONDS)
            + market.number(Rule.PICKUP_PROMISE_SECONDS);
    Rules idle =
        market
            .rules()
            .with(
                Rule.MAX_WAIT_SECONDS, Math.min(longestWait, market.number(Rule.MAX_WAIT_SECONDS)))
            .with(Rule.MAX_DELAY_SECONDS, Math.min(1e5, market.number(Rule.MAX_DELAY_SECONDS)))
            .with(Rule.UNSHARED_DISCOUNT, Math.min(0.5, market.number(Rule.UNSHARED_DISCOUNT)))
            .with(Rule.TRIP_RIDERS, run.capacity())
            .with(Rule.MAX_VEHICLES_TRIED, 1000)
            .with(Rule.MAX_VEHICLES_KEPT, 1000);
    same("limits that cannot bind", market, run, market.simulation().rules(idle));

    if (!SCALED_BY_LIMITS.contains(market.policy())
        && !market.rules().text(Rule.REPOSITIONING).equals("flow")) {
      same(
          "a radius beyond the town",
          market,
          market.with(Rule.MATCHING_RADIUS_M, 1e5).run(),
          market.with(Rule.MATCHING_RADIUS_M, 1e6));
    }
    same(
        "a promise of days",
        market,
        market.with(Rule.PICKUP_PROMISE_SECONDS, 1e5).run(),
        market.with(Rule.PICKUP_PROMISE_SECONDS, 1e6));
    // Logit riders fear the whole detour that the ratio allows, and any ratio binds a ride of 0 m.
    if (!(market.riders() instanceof Logit)
        && run.log().stream().allMatch(ride -> ride.directM() > 0)) {
      same(
          "a detour ratio of 1000",
          market,
          market.with(Rule.DETOUR_RATIO, 1000).run(),
          market.with(Rule.DETOUR_RATIO, Double.POSITIVE_INFINITY));
    }
  }

  private void twoWaysToStateOneMarketAgree(RandomMarket market, Run run) {
    Simulation simulation = market.simulation();
    // Where the roads get quicker, a rider can wait longer than the limit on the delay.
    double limit = market.number(Rule.MAX_WAIT_SECONDS);
    if (simulation.speedProfile().equals(SpeedProfile.flat())) {
      limit = Math.min(limit, market.number(Rule.MAX_DELAY_SECONDS));
    }
    if (Double.isFinite(limit)) {
      Rules implied =
          market
              .rules()
              .with(Rule.MAX_WAIT_SECONDS, limit)
              .with(Rule.PATIENCE_SECONDS, Math.min(limit, market.number(Rule.PATIENCE_SECONDS)))
              .with(
                  Rule.PICKUP_PROMISE_SECONDS,
                  Math.min(limit, market.number(Rule.PICKUP_PROMISE_SECONDS)));
      same("the limits that a deadline implies", market, run, simulation.rules(implied));
    }
    if (market.policy().startsWith("fixed")) {
      same("one price twice", market, run, simulation.policy("two-price:0.4,0.4"));
      // With one seat nobody shares, and these riders do not heed the discount.
      Simulation alone =
          simulation
              .capacity(1)
              .rules(
                  market
                      .rules()
                      .with(new AcceptanceCurve(0, 0, 0.7))
                      .with(Rule.RIDERS, "survey")
                      .with(Rule.UNSHARED_DISCOUNT, 0.1));
      Run promised = alone.run();
      Run paid = alone.policy("fixed:0.1").run();
      holds(
          "a discount that is never paid",
          market,
          promised.legs().equals(paid.legs()) && promised.accounts().equals(paid.accounts()));
    }
    same("the rules' riders given in code", market, run, simulation.riders(market.riders()));
    Rules unpaid = market.rules().with(Rule.COST_PER_VEHICLE, 70).with(Rule.GRAMS_PER_KM, 1);
    same("costs that no decision changes", market, run, simulation.rules(unpaid));
  }

  private void eightTimesTheMoneyChangesNoRide(RandomMarket market, Run run) {
    if (TIED_TO_THE_CURRENCY.contains(market.policy())) {
      return;
    }
    Rules rules = market.rules();
    for (Rule rule : MONEY) {
      rules = rules.with(rule, 8 * rules.number(rule));
    }
    Run dear = market.simulation().rules(rules).riders(eightfold(market.riders())).run();
    holds(
        "eight times the money",
        market,
        dear.legs().equals(run.legs())
            && rides(dear).equals(rides(run))
            && Math.abs(dear.profitPerVehicle() - 8 * run.profitPerVehicle()) < 1e-6
            && Math.abs(dear.accounts().riderSurplus() - 8 * run.accounts().riderSurplus()) < 1e-3);
  }

  private static RiderChoice eightfold(RiderChoice riders) {
    if (riders instanceof Logit logit) {
      return new Logit(
          logit.constant(),
          8 * logit.scale(),
          logit.classes().stream()
              .map(own -> new Logit.RiderClass(own.share(), 8 * own.valuePerHour()))
              .toList());
    }
    if (riders instanceof MixedLogit mixed) {
      return new MixedLogit(
          mixed.classes().stream()
              .map(
                  own ->
                      new MixedLogit.Tastes(
                          own.share(),
                          8 * own.valuePerHour(),
                          8 * own.valueSd(),
                          own.multiplier(),
                          own.multiplierSd()))
              .toList(),
          8 * mixed.poolingPenalty(),
          8 * mixed.scale(),
          mixed.rivalWaitSeconds());
    }
    return riders;
  }

  private static List<List<Object>> rides(Run run) {
    return run.log().stream()
        .map(
            ride ->
                List.<Object>of(ride.discount(), ride.outcome(), ride.product(), ride.service()))
        .toList();
  }

  private void askingChangesNothing(RandomMarket market, Run run) {
    Episode episode = market.simulation().start();
    while (episode.hasNext()) {
      Market now = episode.market();
      for (List<Request> requests : List.of(now.waitingRequests(), now.newRequests())) {
        for (Request request : requests) {
          now.cheapestCost(request);
          now.cheapestSoloCost(request);
          now.soonestPickupSeconds(request, Product.POOLED);
          now.bestDiscount(request, now.expectedPrice(request));
        }
      }
      now.step();
      now.fleet();
      Policy.twoPrice(0.1, 0.9).menus(now);
      episode.step(market.simulation().policy());
    }
    same("asking questions", market, run, episode.finish());
  }

  private void savingAndReadingChangesNothing(RandomMarket market, Run run) {
    run.save(folder);
    Run read = Run.read(folder);
    same("saving and reading", market, run, read);
    holds("the summary that is read", market, read.toJson().equals(run.toJson()));
    holds("the audit", market, read.audit(market.simulation().city()).passed());
  }

  /**
   * In the first step, since later ones meet other fleets. It is not meant to hold for a policy
   * that answers a deadline with a larger discount, or for the shorter detour that a limit on the
   * delay promises to logit riders. A wait of over ten minutes is worse than a rider expects
   * without a quote.
   */
  private void aTighterDeadlineBringsNoMoreBookings(RandomMarket market) {
    City city = market.simulation().city();
    List<Request> atOnce =
        city.requests().stream()
            .map(r -> new Request(r.id(), 32_395, r.origin(), r.destination(), r.seats()))
            .toList();
    RandomMarket crowd =
        market.changed(
            market
                .simulation()
                .city(City.of("at once", city.roads(), atOnce))
                .policy(
                    market.policy().matches(".*(only|price).*") ? market.policy() : "fixed:0.4"));
    double loose = expectedBookings(crowd.simulation(), market.riders());
    for (Rule rule :
        List.of(Rule.MAX_WAIT_SECONDS, Rule.MAX_DELAY_SECONDS, Rule.PICKUP_PROMISE_SECONDS)) {
      if (!(rule == Rule.MAX_DELAY_SECONDS && market.riders() instanceof Logit)) {
        double tight = expectedBookings(crowd.with(rule, 70), market.riders());
        holds("a tighter " + rule.key(), market, tight <= loose + 1e-9);
      }
    }
  }

  private static double expectedBookings(Simulation simulation, RiderChoice riders) {
    var chances = new DoubleSummaryStatistics();
    MenuChoice three =
        (request, quote) -> {
          MenuChoice.Chances own = ((MenuChoice) riders).chances(request, quote);
          chances.accept(own.pooled() + own.solo());
          return new MenuChoice.Chances(0, 0);
        };
    RiderChoice two =
        (request, offer) -> {
          chances.accept(riders.chance(request, offer));
          return 0;
        };
    simulation.riders(riders instanceof MenuChoice ? three : two).start().step(simulation.policy());
    return chances.getSum();
  }

  /** For a rider who has the fleet to themself, and so is served as quoted. */
  private void aWiderMenuLowersNoExpectedSurplus(RandomMarket market) {
    City city = market.simulation().city();
    Request first = city.requests().get(0);
    Rules rules = market.rules();
    for (Rule rule : List.of(Rule.PICKUP_COST_PER_KM, Rule.COST_PER_KM, Rule.PATIENCE_SECONDS)) {
      rules = rules.with(rule, 0);
    }
    Simulation alone =
        market
            .simulation()
            .city(
                City.of(
                    "alone",
                    city.roads(),
                    List.of(new Request("a", 32_400, first.origin(), first.destination()))))
            .speedProfile(SpeedProfile.flat())
            .rules(rules.with(Rule.UNSHARED_DISCOUNT, "none"));
    double discount = market.simulation().seed() % 3 / 5.0;
    double[] surplus =
        List.of(Menu.solo(), Menu.pooled(discount), Menu.both(discount)).stream()
            .mapToDouble(
                menu ->
                    expectedSurplus(
                        alone.policy(MenuPolicy.perRequest((request, now) -> menu)),
                        market.riders()))
            .toArray();
    holds(
        "a wider menu",
        market,
        Arrays.stream(surplus).allMatch(narrow -> narrow >= -1e-5 && narrow <= surplus[2] + 1e-5));
  }

  /** Riders who weigh both rides are made to take each in turn, which counts by its chance. */
  private static double expectedSurplus(Simulation simulation, RiderChoice riders) {
    if (!(riders instanceof MenuChoice model)) {
      return simulation.run().accounts().riderSurplus();
    }
    double expected = 0;
    for (Product product : Product.values()) {
      double[] chance = {0};
      var made =
          new MenuChoice() {
            @Override
            public Chances chances(Request request, Quote quote) {
              Chances own = model.chances(request, quote);
              chance[0] = product == Product.SOLO ? own.solo() : own.pooled();
              double sure = Math.signum(chance[0]);
              return product == Product.SOLO ? new Chances(0, sure) : new Chances(sure, 0);
            }

            @Override
            public double surplus(Quote ridden, Quote offered) {
              return model.surplus(ridden, offered);
            }
          };
      double surplus = simulation.riders(made).run().accounts().riderSurplus();
      expected += chance[0] * surplus;
    }
    return expected;
  }

  private void same(String relation, RandomMarket market, Run run, Simulation other) {
    same(relation, market, run, other.run());
  }

  private void same(String relation, RandomMarket market, Run run, Run other) {
    holds(relation, market, run.log().equals(other.log()) && run.legs().equals(other.legs()));
  }

  private void holds(String relation, RandomMarket market, boolean holds) {
    if (!holds) {
      broken
          .computeIfAbsent(relation + ", " + market.policy(), any -> new ArrayList<>())
          .add(market.simulation().seed());
    }
  }
}
