package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.pricing.PricingMethod;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Solo rides, menus, money and deadlines. Each gap of the street is 0.8 km, or 100 s. */
class MarketTest {
  private static final Roads STREET = Towns.street(800, 800, 800, 800, 800, 800);
  private static final City TOWN = Towns.random(3, 600, 3600);
  private static final Rules ALL_SOLO =
      Rules.defaults().with(new AcceptanceCurve(0, 0, 0)).with(Rule.SOLO_SHARE, 1);

  private static Run street(Rules rules, Request... requests) {
    Run run = Towns.placed(STREET, rules, new int[] {0}, requests).run();
    assertThat(run.audit().violations()).isEmpty();
    return run;
  }

  private static Ride.Service service(Run run, int row) {
    return run.log().get(row).service().orElseThrow();
  }

  @Test
  void soloRidersPayTheWholeFareAndNeverMeet() {
    Request[] together = {new Request("a", 0, 0, 2), new Request("b", 0, 0, 1)};
    Run booked = street(ALL_SOLO, together);
    Run onBoard = street(ALL_SOLO.with(Rule.SEATS, "on-board"), together);

    assertThat(booked.log()).extracting(Ride::paid).containsExactly(9.8, 7.4);
    assertThat(booked.log()).allMatch(ride -> ride.product().equals(Optional.of(Product.SOLO)));
    assertThat(service(booked, 1).assignedSeconds()).as("once the vehicle is empty").isEqualTo(200);
    assertThat(service(onBoard, 1).assignedSeconds()).isEqualTo(10);
    assertThat(service(onBoard, 1).pickupSeconds()).isEqualTo(400);
    assertThat(booked.figures())
        .containsEntry("servedSolo", 2.0)
        .containsEntry("sharedShare", 0.0)
        .containsEntry("riderSurplus", 0.0);
  }

  @Test
  void theAccountsByHand() {
    Rules rules =
        Towns.EVERYONE_ACCEPTS
            .with(Rule.COST_PER_KM, 0.5)
            .with(Rule.COST_PER_VEHICLE, 2)
            .with(Rule.ABANDONMENT_COST, 3)
            .with(Rule.GRAMS_PER_KM, 100)
            .with(Rule.PATIENCE_SECONDS, 0);
    Run run = street(rules, new Request("a", 0, 1, 3), new Request("b", 0, 6, 5));

    assertThat(run.accounts())
        .usingRecursiveComparison()
        .withComparatorForType((a, b) -> Math.abs(a - b) < 1e-9 ? 0 : 1, Double.class)
        .isEqualTo(new Accounts(4.9, 1.2, 2, 3, 4.9, 2.4, 0.8, 1.6, 0.24));
    assertThat(run.profitPerVehicle()).isCloseTo(4.9 - 1.2 - 2 - 3, within(1e-9));
    assertThat(run.figures())
        .containsEntry("meanWaitSeconds", 100.0)
        .containsEntry("meanDetourSeconds", 0.0);
  }

  @Test
  void everyBuiltInMatchingRefusesARideThatCostsMoreToDriveThanItPays() {
    for (Supplier<Matching> matching :
        List.<Supplier<Matching>>of(Matching::pickup, Matching::route, Matching::lookahead)) {
      for (double costPerKm : new double[] {2, 2.1}) { // 4.9 is paid for 2.4 km
        Simulation one =
            Towns.placed(
                STREET,
                Towns.EVERYONE_ACCEPTS.with(Rule.COST_PER_KM, costPerKm),
                new int[] {0},
                new Request("a", 0, 1, 3));
        Run run = one.policy(one.policy().withMatching(matching)).run();
        assertThat(run.serviceRate()).isEqualTo(costPerKm == 2 ? 1 : 0);
      }
    }
  }

  @Test
  void onlyThoseWhoSharedKeepTheWholeDiscount() {
    Rules rules = Towns.EVERYONE_ACCEPTS.with(Rule.UNSHARED_DISCOUNT, 0.1);
    // c boards where b leaves, and so rides alone.
    Run run =
        street(
            rules,
            new Request("a", 0, 0, 2),
            new Request("b", 0, 1, 3),
            new Request("c", 200, 3, 4));

    assertThat(service(run, 2).pickupSeconds()).isEqualTo(service(run, 1).dropoffSeconds());
    assertThat(run.log()).extracting(Ride::paid).containsExactly(4.9, 4.9, 0.9 * 7.4);
  }

  @Test
  void deadlinesCountFromTheRequest() {
    Request late = new Request("a", 1, 2, 4); // assigned at 10, fetched at 210, delivered at 410
    for (Rule rule : List.of(Rule.MAX_WAIT_SECONDS, Rule.MAX_DELAY_SECONDS)) {
      assertThat(street(Towns.EVERYONE_ACCEPTS.with(rule, 209), late).serviceRate()).isEqualTo(1);
      assertThat(street(Towns.EVERYONE_ACCEPTS.with(rule, 208.9), late).log().get(0).outcome())
          .isEqualTo(Outcome.NO_FEASIBLE_ROUTE);
    }
  }

  @Test
  void withNoDetourRatioOnlyTheDelayLimitsARide() {
    // To fetch b in time the vehicle turns back, so a rides 500 s in place of 300.
    Request[] requests = {new Request("a", 0, 1, 4), new Request("b", 100, 0, 5)};
    Rules rules = Towns.EVERYONE_ACCEPTS.with(Rule.MAX_WAIT_SECONDS, 100);
    Rules free = rules.with(Rule.DETOUR_RATIO, "none");

    assertThat(street(rules, requests).serviceRate()).isEqualTo(0.5);
    assertThat(street(free, requests).serviceRate()).isEqualTo(1);
    assertThat(street(free.with(Rule.MAX_DELAY_SECONDS, 300), requests).serviceRate()).isEqualTo(1);
    assertThat(street(free.with(Rule.MAX_DELAY_SECONDS, 299), requests).serviceRate())
        .isEqualTo(0.5);
    assertThat(free.number(Rule.DETOUR_RATIO)).isInfinite();
  }

  @Test
  void twoPriceOffersByWhetherAVehicleCanServeNow() {
    Simulation two =
        Towns.placed(
            STREET,
            Towns.EVERYONE_ACCEPTS,
            new int[] {0},
            new Request("a", 0, 1, 2),
            new Request("b", 0, 6, 5));
    Run withheld = two.policy("two-price: 0.3, None").run();

    assertThat(two.policy("two-price:0.3,0.2").run().log())
        .extracting(Ride::discount)
        .containsExactly(0.3, 0.2);
    assertThat(withheld.policyName()).isEqualTo("two-price:0.3,none");
    assertThat(withheld.log())
        .extracting(Ride::outcome)
        .containsExactly(Outcome.SERVED, Outcome.NOT_OFFERED);
    assertThat(withheld.figures())
        .containsEntry("serviceRate", 0.5)
        .containsEntry("abandoned", 0.0)
        .containsEntry("declined", 0.0)
        .containsEntry("notOffered", 1.0)
        .containsEntry("meanDiscount", 0.3);
    for (String bad :
        List.of(
            "two-price",
            "two-price:0.3",
            "two-price:30,20",
            "two-price:0.3,no",
            "two-price:0.3,0.2,0.1")) {
      assertThatThrownBy(() -> Policy.named(bad)).hasMessageContaining("as in two-price:0.3,0.2");
    }
  }

  @Test
  void pooledOnlyIsTwoPriceWithNoSoloRide() {
    Simulation two =
        Towns.placed(
            STREET,
            Towns.EVERYONE_ACCEPTS.with(Rule.SOLO_SHARE, 1),
            new int[] {0},
            new Request("a", 0, 1, 2),
            new Request("b", 0, 6, 5));
    Market market = two.start().market();

    assertThat(Policy.twoPrice(0.3, 0.2).menus(market))
        .containsExactly(Menu.both(0.3), Menu.both(0.2));
    assertThat(Policy.pooledOnly(0.3, 0.2).menus(market))
        .containsExactly(Menu.pooled(0.3), Menu.pooled(0.2));
    assertThat(Policy.named("Pooled-only: 0.2, none").menus(market))
        .containsExactly(Menu.pooled(0.2), Menu.none());
    assertThat(Policy.pooledOnly(0.2, Double.NaN).name()).isEqualTo("pooled-only:0.2,none");
    assertThatThrownBy(() -> Policy.named("pooled-only:20"))
        .hasMessageContaining("as in pooled-only:0.3,0.2");
  }

  @Test
  void surveyRidersSplitAsTheCurveAndTheSoloShareSay() {
    Simulation many =
        Simulation.of(Towns.random(1, 8000, 3600))
            .vehicles(1)
            .rules(Rules.defaults().with(Rule.SOLO_SHARE, 0.3).with(Rule.PATIENCE_SECONDS, 0));
    double pools = AcceptanceCurve.paper().probability(0.4);

    assertShares(many.policy("fixed:0.4").run(), pools, 0.3 * (1 - pools));
    assertShares(many.policy("solo-only").run(), 0, 0.3);
    assertShares(
        many.policy(MenuPolicy.perRequest((request, market) -> Menu.pooled(0.4))).run(), pools, 0);
    assertThat(many.rules(Rules.defaults()).policy("solo-only").run().warnings())
        .anyMatch(warning -> warning.contains("solo-share"));
  }

  @Test
  void aThreeWayModelOfOnesOwnIsFollowedAndChecked() {
    Simulation many =
        Simulation.of(Towns.random(1, 8000, 3600))
            .vehicles(1)
            .rules(Rules.defaults().with(Rule.PATIENCE_SECONDS, 0))
            .policy("fixed:0.4");
    MenuChoice fixed = (request, quote) -> new MenuChoice.Chances(0.5, 0.2);

    assertShares(many.riders(fixed).run(), 0.5, 0.2);
    assertThat(many.riders(fixed).run().figures()).doesNotContainKey("riderSurplus");
    assertThat(many.riders(fixed).run().results())
        .doesNotContainKeys("revenueCeiling", "steps")
        .containsKey("served");
    assertThatThrownBy(() -> many.riders(fixed).policy("solo-only").run())
        .hasMessageContaining("0 for a ride that is not offered");
  }

  private static void assertShares(Run run, double pooled, double solo) {
    for (Product product : Product.values()) {
      double share =
          (double)
                  run.log().stream()
                      .filter(ride -> ride.product().equals(Optional.of(product)))
                      .count()
              / run.log().size();
      assertThat(share).isCloseTo(product == Product.SOLO ? solo : pooled, within(0.015));
    }
  }

  @Test
  void rgdsAndAscentPriceAgainstTheSoloFare() {
    // A fare of 20, and a vehicle that costs 2 either way.
    Rules rules =
        Rules.defaults()
            .with(Rule.BASE_FARE, 20)
            .with(Rule.FARE_PER_KM, 0)
            .with(Rule.PICKUP_COST_PER_KM, 2.5)
            .with(Rule.DISCOUNT_LOW, 0.05);
    for (String policy : List.of("rgds", "ascent")) {
      for (double[] best : new double[][] {{0, 0.42}, {0.5, 0.24}}) {
        Run run =
            Towns.placed(
                    STREET,
                    rules.with(Rule.SOLO_SHARE, best[0]),
                    new int[] {0},
                    new Request("a", 0, 1, 2))
                .policy(policy)
                .run();
        assertThat(run.log().get(0).discount())
            .isCloseTo(best[1], within(policy.equals("rgds") ? 0.03 : 0.005));
      }
    }
  }

  @Test
  void onceDrivingCostsAnAmpleFleetStopsDrivingForNothing() {
    for (String repositioning : List.of("cruise", "demand", "flow")) {
      Simulation free =
          Simulation.of(TOWN)
              .vehicles(120)
              .policy("fixed:0.4")
              .rules(Rules.defaults().with(Rule.REPOSITIONING, repositioning));
      Run costly = free.rules(free.rules().with(Rule.COST_PER_KM, 1)).run();
      Run eager = free.run();

      assertThat(repositionedM(costly)).as(repositioning).isLessThan(repositionedM(eager) / 10);
      assertThat(costly.serviceRate()).isEqualTo(eager.serviceRate());
    }
  }

  @Test
  void butStillDrivesToRidersWhomNobodyCanReach() {
    Request[] far =
        IntStream.range(0, 4)
            .mapToObj(i -> new Request("r" + i, 30.0 * i, 6, 4))
            .toArray(Request[]::new);
    Rules rules = Towns.EVERYONE_ACCEPTS.with(Rule.COST_PER_KM, 0.25);

    assertThat(street(rules, far).serviceRate()).isZero();
    assertThat(street(rules.with(Rule.REPOSITIONING, "flow"), far).serviceRate()).isEqualTo(1);
  }

  @Test
  void theDriveToABetterPlaceEmitsToo() {
    Rules rules = Rules.defaults().with(Rule.REPOSITIONING, "cruise").with(Rule.GRAMS_PER_KM, 200);
    Run run =
        Simulation.of(Towns.random(2, 20, 900)).vehicles(3).rules(rules).policy("fixed:0").run();

    assertThat(repositionedM(run)).isGreaterThan(1000);
    assertThat(run.accounts().co2Kg()).isCloseTo(0.2 * repositionedM(run) / 1000, within(1e-9));
  }

  @Test
  void aMethodThatCannotPriceTheMarketIsRefusedBeforeTheRun() {
    Simulation solo = Simulation.of(TOWN).rules(Rules.defaults().with(Rule.SOLO_SHARE, 0.3));
    for (String name : List.of("rins", "rp", "rp-co", "sp")) {
      Simulation refused =
          solo.policy(Policy.of(PricingMethod.named(name)).withLookaheadMatching());
      assertThatThrownBy(refused::check).hasMessageContaining("cannot price solo rides");
      refused.rules(Rules.defaults()).check();
    }
    solo.policy("rgds").check();
    solo.policy("ascent").check();
    Simulation bent = solo.rules(Rules.defaults().with(new AcceptanceCurve(4, -1.5, 0.3)));
    assertThatThrownBy(bent.policy(Policy.of(PricingMethod.rp()))::check)
        .hasMessageContaining("not concave");
  }

  private static double repositionedM(Run run) {
    return run.legs().stream().filter(Leg::repositioning).mapToDouble(Leg::lengthM).sum();
  }

  @Test
  void aPartyTooLargeHasItsOwnReasonAndLegsCountSeats() {
    Run run =
        street(
            Towns.EVERYONE_ACCEPTS,
            new Request("six", 0, 0, 2, 6),
            new Request("three", 0, 0, 2, 3));

    assertThat(run.log())
        .extracting(Ride::outcome)
        .containsExactly(Outcome.PARTY_TOO_LARGE, Outcome.SERVED);
    assertThat(run.legs())
        .singleElement()
        .matches(leg -> leg.ridersOnBoard() == 1 && leg.seatsOnBoard() == 3);
  }

  @Tag("slow")
  @Test
  void randomMarketsPassTheAuditAddUpAndOpenAgain(@TempDir Path folder) {
    var random = new Random(1);
    long solo = 0;
    for (int trial = 0; trial < 80; trial++) {
      Rules rules = Rules.defaults();
      for (String choices :
          List.of(
              "solo-share 0 0.3 1",
              "riders survey survey logit classes washington",
              "unshared-discount none 0.05",
              "cost-per-km 0 0.7",
              "cost-per-vehicle 0 9",
              "abandonment-cost 0 4",
              "max-wait-seconds none 200",
              "max-delay-seconds none 300",
              "detour-ratio none 1.4",
              "seats booked on-board",
              "stop-order nearest shortest",
              "travel-times one-speed network",
              "boarding-seconds 0 20",
              "repositioning stay flow demand",
              "end empty-queue last-request",
              "matching pickup route",
              "step-seconds 10 60")) {
        List<String> words = List.of(choices.split(" "));
        rules = rules.with(words.get(0), words.get(1 + random.nextInt(words.size() - 1)));
      }
      Policy mixed =
          MenuPolicy.perRequest(
              (request, market) ->
                  List.of(
                          Menu.none(),
                          Menu.solo(),
                          Menu.pooled(0.5),
                          Menu.both(0.3),
                          Menu.both(0.6))
                      .get(request.origin() % 5));
      Simulation simulation =
          Simulation.of(Towns.random(trial, 150, 3000, () -> 4 + 8 * random.nextDouble()))
              .vehicles(2 + random.nextInt(12))
              .capacity(1 + random.nextInt(4))
              .rules(rules)
              .seed(trial)
              .speedProfile(
                  trial % 3 == 0
                      ? SpeedProfile.of(random.doubles(24, 0.5, 2).toArray())
                      : SpeedProfile.flat())
              .policy(
                  List.of(
                          mixed,
                          Policy.fixed(0.5),
                          Policy.twoPrice(0.5, Double.NaN),
                          Policy.lookahead(),
                          Policy.ascent())
                      .get(trial % 5));
      Episode episode = simulation.start();
      double profit = 0;
      while (episode.hasNext()) {
        profit += episode.step(simulation.policy().menus(episode.market())).profit();
      }
      Run run = episode.finish();
      run.save(folder);
      Run read = Run.read(folder);

      assertThat(run.audit().violations()).as(simulation.toString()).isEmpty();
      assertThat(profit).isCloseTo(run.profitPerVehicle() * run.vehicles(), within(1e-6));
      assertThat(run.log()).isEqualTo(simulation.run().log()).isEqualTo(read.log());
      assertThat(read.toJson()).isEqualTo(run.toJson());
      assertThat(read.audit(simulation.city())).isEqualTo(run.audit());
      solo += run.figures().get("servedSolo").longValue();
    }
    assertThat(solo).isGreaterThan(500);
  }
}
