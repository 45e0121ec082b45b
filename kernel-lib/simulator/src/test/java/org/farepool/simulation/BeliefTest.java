package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.farepool.InputException;
import org.farepool.choice.DiscountRange;
import org.farepool.choice.ResponseTable;
import org.farepool.city.Request;
import org.farepool.step.Option;
import org.farepool.step.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the platform believes about its riders, and what follows when that is wrong. */
class BeliefTest {
  private static final Rules WIDE = Rules.defaults().with(Rule.DISCOUNT_LOW, 0.05);
  private static final Rules KNOWING = WIDE.with(Rule.BELIEF, "riders");
  private static final Simulation TOWN = Simulation.of(Towns.random(3, 80, 900)).vehicles(12);

  /** A third never pool, and the others have a threshold of their own. */
  private static final MenuChoice PICKY =
      (request, quote) -> {
        double discount = quote.pooled().map(Offer::discount).orElse(-1.0);
        double pools = quote.draw(0) > 1 / 3.0 && discount > quote.draw(1) / 2 ? 1 : 0;
        return new MenuChoice.Chances(pools, quote.solo().isPresent() ? (1 - pools) / 2 : 0);
      };

  @Test
  void aResponseIsTheMeanOverRidersWhoAreQuotedTheSame() {
    var sharp = new MixedLogit(List.of(new MixedLogit.Tastes(1, 30, 15, 1.6, 0.3)), 1, 1e-3, 100);
    for (MenuChoice model :
        List.of(MixedLogit.fourClasses(), MixedLogit.washington(), sharp, PICKY)) {
      for (boolean offersSolo : List.of(true, false)) {
        List<Quote> quoted = new ArrayList<>();
        MenuChoice spy =
            (request, quote) -> {
              quoted.add(quote);
              return model.chances(request, quote);
            };
        Episode episode = TOWN.rules(WIDE).riders(spy).belief(model).start();
        while (episode.market().timeSeconds() < 30_600
            || episode.market().newRequests().size() != 1) {
          episode.step(Policy.fixed(0.3));
        }
        Request request = episode.market().newRequests().get(0);
        ResponseTable believed = episode.market().response(request, offersSolo);
        episode.step(List.of(offersSolo ? Menu.both(0.3) : Menu.pooled(0.3)));
        Quote real = quoted.get(quoted.size() - 1);
        var random = new Random(1);
        for (double discount : List.of(0.05, 0.12, 0.2, 0.33, 0.5)) {
          var pooled = Optional.of(real.pooled().orElseThrow().at(discount));
          double pools = 0;
          double solo = 0;
          for (int i = 0; i < 10_000; i++) {
            var chances = model.chances(request, new Quote(pooled, real.solo(), random.nextLong()));
            pools += chances.pooled() / 10_000;
            solo += chances.solo() / 10_000;
          }
          double slack = model.equals(PICKY) || model.equals(sharp) ? 0.04 : 0.01;
          assertThat(believed.pooled(discount)).isCloseTo(pools, within(slack));
          assertThat(believed.solo(discount)).isCloseTo(solo, within(slack));
        }
      }
    }
  }

  @Test
  void ridersWhoDifferOnlyInTheirOwnDrawsHaveOneResponse() {
    for (MenuChoice model : List.of(MixedLogit.fourClasses(), PICKY)) {
      Set<ResponseTable> believed = new HashSet<>();
      Set<Outcome> outcomes = new HashSet<>();
      for (int i = 0; i < 12; i++) {
        var request = new Request("rider " + i, 5, 1, 3);
        Episode episode =
            Towns.placed(Towns.street(800, 800, 800), KNOWING, new int[] {0}, request)
                .rules(KNOWING) // The vehicle starts at the request, whatever the seed.
                .seed(i)
                .riders(model)
                .start();
        believed.add(episode.market().response(request, false));
        episode.step(List.of(Menu.pooled(model.equals(PICKY) ? 0.3 : 0)));
        outcomes.add(episode.finish().log().get(0).outcome());
      }
      assertThat(believed).hasSize(1);
      assertThat(outcomes).contains(Outcome.SERVED, Outcome.DECLINED);
    }
  }

  @Test
  void askingTheBeliefLeavesRidersWithStateAlone() {
    Supplier<RiderChoice> moody =
        () -> {
          var random = new Random(5);
          return (request, offer) -> random.nextDouble();
        };
    Simulation town = TOWN.rules(KNOWING).riders(moody);
    Policy curious =
        Policy.perRequest((request, market) -> 0.3 + 0 * market.response(request).pooled(0.3));
    assertThat(town.policy(curious).run().log()).isEqualTo(town.policy("fixed:0.3").run().log());
  }

  @Test
  void theStepHoldsTheResponsesAndTheirSoloRides() {
    Market market = TOWN.rules(KNOWING.with(Rule.RIDERS, "classes")).start().market();
    Step step = market.step();
    assertThat(market.newRequests())
        .isNotEmpty()
        .allSatisfy(
            one -> assertThat(step.responses()).containsEntry(one.id(), market.response(one)));
    assertThat(step.options()).anyMatch(Option::solo);
  }

  @Test
  void aTwoWayBeliefTakesTheSoloShareInAnyRange() {
    for (var range :
        List.of(
            new DiscountRange(0, 1), new DiscountRange(0.3, 0.3), new DiscountRange(0.29, 0.31))) {
      Market market =
          TOWN.rules(WIDE.with(range).with(Rule.SOLO_SHARE, 0.5))
              .belief((request, offer) -> offer.discount())
              .start()
              .market();
      ResponseTable response = market.response(market.newRequests().get(0));
      assertThat(response.covers(range)).isTrue();
      assertThat(response.pooled(0.3)).isCloseTo(0.3, within(1e-12));
      assertThat(response.solo(0.3)).isCloseTo(0.35, within(1e-12));
    }
  }

  @Test
  void surveyRidersAreAlreadyBelieved() {
    for (String policy : List.of("rgds", "rins", "ascent", "lookahead", "trained")) {
      Run usual = TOWN.policy(policy).rules(WIDE).run();
      Run knowing = TOWN.policy(policy).rules(KNOWING).run();
      assertThat(knowing.log()).isEqualTo(usual.log());
      assertThat(knowing.warnings()).isEqualTo(usual.warnings());
    }
  }

  @Test
  void policiesFindTheDiscountAtWhichRidersBeginToPool() {
    RiderChoice threshold = (request, offer) -> offer.discount() > 0.235 ? 1 : 0;
    Rules free = Rules.defaults().with(Rule.PICKUP_COST_PER_KM, 0).with(Rule.BELIEF, "riders");
    for (String policy : List.of("rgds", "ascent", "lookahead")) {
      Run run = TOWN.vehicles(200).rules(free).riders(threshold).policy(policy).run();
      assertThat(run.log()).allSatisfy(ride -> assertThat(ride.discount()).isEqualTo(0.24));
      assertThat(run.audit().violations()).isEmpty();
    }
  }

  @Test
  void theBestOfferToAnUnservableRequestFollowsTheBelief() {
    RiderChoice threshold = (request, offer) -> offer.discount() > 0.235 ? 1 : 0;
    Rules rules = Rules.defaults().with(Rule.BELIEF, "riders");
    for (String word : List.of("lowest", "best")) {
      Run run =
          TOWN.vehicles(1).rules(rules.with(Rule.UNSERVABLE_OFFER, word)).riders(threshold).run();
      assertThat(run.log())
          .filteredOn(Ride::unservableOffer)
          .isNotEmpty()
          .allMatch(ride -> ride.discount() == (word.equals("best") ? 0.24 : 0.2));
      assertThat(run.audit().violations()).isEmpty();
    }
  }

  @Test
  void onlyAWrongBeliefThatWasNotAskedForWarns() {
    Rules classes = WIDE.with(Rule.RIDERS, "classes");
    for (String policy : List.of("rgds", "rins", "lookahead")) {
      Simulation town = TOWN.policy(policy);
      assertThat(aboutBelief(town.rules(classes))).singleElement().asString().contains("to riders");
      assertThat(aboutBelief(town.rules(classes.with(Rule.BELIEF, "curve")))).isEmpty();
    }
    for (String policy : List.of("fixed:0.3", "two-price:0.2,none", "lookahead:0.2", "solo-only")) {
      assertThat(aboutBelief(TOWN.policy(policy).rules(classes))).isEmpty();
      assertThat(aboutBelief(TOWN.policy(policy).belief(PICKY))).isEmpty();
    }
    Simulation knowing = TOWN.rules(classes.with(Rule.BELIEF, "riders"));
    assertThat(aboutBelief(knowing)).isEmpty();
    assertThat(aboutBelief(knowing.belief(MixedLogit.fourClasses()))).isEmpty();
    assertThat(aboutBelief(knowing.belief(MixedLogit.washington()))).hasSize(1);
    assertThat(aboutBelief(knowing.policy("trained")))
        .singleElement()
        .asString()
        .contains("ignore the belief");
  }

  @Test
  void whatCannotBePricedIsRefused() {
    Simulation rins = TOWN.policy("rins");
    assertThatThrownBy(rins.rules(KNOWING.with(Rule.RIDERS, "logit"))::check)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("rins cannot price");
    assertThatThrownBy(rins.belief(PICKY)::check).isInstanceOf(InputException.class);
    assertThatThrownBy(TOWN.belief((request, offer) -> 2)::run)
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("The belief gave request");
  }

  @Test
  void aSavedRunNamesABeliefOfTheUsersOwn(@TempDir Path folder) {
    TOWN.belief(MixedLogit.washington()).run().save(folder);
    assertThat(Run.read(folder).toJson()).contains("\"belief\":\"custom\"");
  }

  private static List<String> aboutBelief(Simulation simulation) {
    return simulation.run().warnings().stream().filter(text -> text.contains("belief")).toList();
  }
}
