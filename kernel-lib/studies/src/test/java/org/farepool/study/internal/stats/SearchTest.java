package org.farepool.study.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.farepool.study.internal.results.MarketKey;
import org.farepool.study.internal.results.Replicate;
import org.farepool.study.internal.results.Result;
import org.farepool.study.internal.results.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which discounts are tried, and which is best, on figures given by hand. */
class SearchTest {
  private static final MarketKey MARKET = new MarketKey("town", false, 10, 4, Map.of());

  private final List<Result> results = new ArrayList<>();

  @Test
  void startsWithTheUsualSevenAndTheWholeRange() {
    assertThat(first(0.3, 0.4)).containsExactly(0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5);
    assertThat(first(0.08, 0.62))
        .containsExactly(0.08, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.62);
    assertThat(first(0, 1)).hasSize(21);
  }

  @Test
  void neighboursAreTheNextTwentiethsFromZeroToOne() {
    for (int i = 1; i < 20; i++) {
      assertThat(neighbours(i / 20.0)).containsExactly((i - 1) / 20.0, (i + 1) / 20.0);
    }
    assertThat(neighbours(0.33)).containsExactly(0.3, 0.35);
    assertThat(neighbours(0)).containsExactly(0.05);
    assertThat(neighbours(1)).containsExactly(0.95);
  }

  @Test
  void aNameEndingInAFractionBelongsToAFamily() {
    assertThat(Family.of("a:b:1")).contains(new Family("a:b", false));
    assertThat(Family.of("fixed:0")).contains(Family.FIXED);
    assertThat(List.of("rgds", "0.3", "mine:2", "mine:-1", "trained:a.json"))
        .allMatch(name -> Family.of(name).isEmpty());
    var names = new ArrayList<>(new Family("mine", false).alwaysTried());
    names.addAll(List.of("lookahead:0.3", "fixed:0.3"));
    assertThat(Family.among(names))
        .extracting(Family::label)
        .containsExactly("best mine", "best fixed");
  }

  @Test
  void goesOnWhereTheBestLacksANeighbour() {
    add("fixed:0.45", 1);
    add("fixed:0.5", 2);
    add("rgds", 9);
    assertThat(untried()).containsExactly(0.55);
    add("fixed:0.7", 3);
    assertThat(untried()).containsExactly(0.65, 0.75);
    add("fixed:0.65", 2);
    add("fixed:0.75", 2);
    assertThat(untried()).isEmpty();
    assertThat(new Contest(results).discounts(Family.FIXED))
        .containsExactly(0.45, 0.5, 0.65, 0.7, 0.75);
  }

  @Test
  void aTieAtAnEndGoesOnAndAFailureIsNotTriedForEver() {
    add("fixed:0.2", 0);
    add("fixed:0.25", 0);
    assertThat(untried()).containsExactly(0.15, 0.3);
    results.add(Result.failure(trial("fixed:0.15"), "It threw."));
    assertThat(untried()).containsExactly(0.3);
    assertThat(new Contest(results).runsOfBest(Family.FIXED::has).values())
        .containsExactly(results.get(0));
  }

  @Test
  void aPairMayWithholdEitherOffer() {
    assertThat(Family.of("two-price:none,0.2")).contains(Family.TWO_PRICE);
    assertThat(List.of("a:none", "a:0.3,2", "a:0.1,0.2,0.3", "0.3,0.2", "a:0.3,"))
        .allMatch(name -> Family.of(name).isEmpty());
    assertThat(Family.TWO_PRICE.neighbours("two-price:0,none"))
        .map(Family::prices)
        .containsExactly("0.05,none", "none,none", "0,0", "0,0.2");
  }

  /** A made-up profit, which peaks at 0.45 and 0.3 or is flat in the second discount. */
  @ParameterizedTest
  @CsvSource({"1, 'two-price:0.45,0.3'", "0, 'two-price:0.45,0.2'"})
  void theClimbFindsTheBestOf484PairsInFewTries(double weight, String best) {
    List<String> next = Family.TWO_PRICE.alwaysTried();
    for (; !next.isEmpty(); next = new Contest(results).untried(Family.TWO_PRICE)) {
      for (String pair : next) {
        double[] parts =
            Stream.of(Family.prices(pair).replace("none", "0").split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
        add(pair, -Math.abs(parts[0] - 0.45) - weight * Math.abs(parts[1] - 0.3));
      }
    }
    assertThat(new Contest(results).search(Family.TWO_PRICE).best()).first().isEqualTo(best);
    assertThat(results).hasSizeLessThan(45);
  }

  private static List<Double> first(double low, double high) {
    return Family.FIXED.first(low, high).stream().map(Family::discount).toList();
  }

  private static List<Double> neighbours(double discount) {
    return Family.FIXED.neighbours(Family.FIXED.member(discount)).stream()
        .map(Family::discount)
        .toList();
  }

  private List<Double> untried() {
    return new Contest(results).untried(Family.FIXED).stream().map(Family::discount).toList();
  }

  private void add(String policy, double net) {
    results.add(new Result(trial(policy), Map.of(Result.PROFIT, net), List.of(), "", ""));
  }

  private static Trial trial(String policy) {
    return new Trial(MARKET, policy, new Replicate(Replicate.NO_DAY, 1));
  }
}
