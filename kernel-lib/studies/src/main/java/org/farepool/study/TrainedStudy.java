package org.farepool.study;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.farepool.city.City;
import org.farepool.simulation.Market;
import org.farepool.simulation.MenuPolicy;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Repositioning;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Simulation;
import org.farepool.simulation.TrainedPolicy;
import org.farepool.simulation.Training;
import org.farepool.study.internal.report.ResultFiles;

/**
 * The stored studies that judge the {@linkplain TrainedPolicy#bundled(String) bundled policies}, on
 * days of the two synthetic cities that played no part in their design or training.
 *
 * <p>Every policy may offer 0.05 to 0.5. The baseline is the best fixed discount with the better of
 * the {@code flow} and {@code demand} repositioning, so that parked vehicles cannot pose as a gain.
 */
public enum TrainedStudy {
  /**
   * 100 vehicles, and 10 for each abandoned rider. Beside the general policy it has the one that
   * was trained for each market ("trained here"), and the best two-price with the route matching.
   * It also has the best fixed discount with that policy's repositioning ("best moved") and with
   * its matching too ("best matched").
   */
  SCARCE,
  /** 200 vehicles of four seats, and the same cost. */
  AMPLE,
  /** Both fleets with four seats, and abandoning costs nothing. */
  FREE,
  /**
   * 100 vehicles of four seats and a cost of 10, with riders who follow a logit that the policy has
   * never met.
   */
  LOGIT;

  private static final List<String> CITIES = List.of("chengdu-like", "shanghai-like");
  private static final String WITH_DEMAND = "fixed with demand";
  private static final int FIRST_DAY = 11;
  private static final int FIRST_TRAINING_DAY = 101;

  /** The stored results, against the baseline. */
  public StudyResults results() {
    return againstBaseline(new StudyResults(ResultFiles.bundled(folder())));
  }

  /** Runs the study again, and saves it in a folder of its name under another. */
  public StudyResults rerun(Path under) {
    StudyResults results = againstBaseline(study().run());
    results.save(under.resolve(folder()));
    return results;
  }

  /** The training that gives {@link TrainedPolicy#bundled()}: one policy for six unlike markets. */
  public static Training generalTraining() {
    Rules free = Rules.defaults().with(Rule.DISCOUNT_LOW, 0.05);
    Rules costly = free.with(Rule.ABANDONMENT_COST, 10);
    Simulation chengdu = Simulation.of(City.named(CITIES.get(0)).day(FIRST_TRAINING_DAY));
    Simulation shanghai = Simulation.of(City.named(CITIES.get(1)).day(FIRST_TRAINING_DAY));
    return Training.of(
        chengdu.rules(costly),
        shanghai.capacity(2).rules(costly),
        chengdu.vehicles(200).capacity(2).rules(free),
        shanghai.rules(free),
        shanghai.vehicles(200).rules(costly),
        chengdu.vehicles(250).rules(costly.with(Rule.SOLO_SHARE, 0.3).with(Rule.COST_PER_KM, 1)));
  }

  /** The study, to rerun a slice of it or to change it. */
  public Study study() {
    Study study =
        Study.of(CITIES.toArray(String[]::new))
            .days(IntStream.range(FIRST_DAY, FIRST_DAY + (this == SCARCE ? 6 : 4)).boxed().toList())
            .seeds(List.of(11))
            .rule("discount-low", 0.05)
            .rule("repositioning", "flow")
            .rule("abandonment-cost", this == FREE ? 0 : 10)
            .policies("lookahead", "trained")
            .plusPolicy(
                "lookahead with demand",
                Policy.lookahead().withRepositioning(Repositioning::demand))
            .plusFamily(
                WITH_DEMAND,
                discount -> Policy.fixed(discount).withRepositioning(Repositioning::demand));
    return switch (this) {
      case AMPLE -> study.vehicles(200).policies("rgds", "lookahead", "trained");
      case FREE -> study.vehicles(100, 200);
      case LOGIT -> study.rule("riders", "logit");
      case SCARCE ->
          withOwnPolicies(
              study
                  .capacities(2, 4)
                  .policies("rgds", "lookahead", "trained", "best two-price with route matching"));
    };
  }

  /** Adds the policies that were trained for one market each, and their parts. */
  private static Study withOwnPolicies(Study study) {
    Map<Integer, String> cityByNodes = new HashMap<>();
    Map<String, TrainedPolicy> policies = new HashMap<>();
    for (String city : CITIES) {
      cityByNodes.put(City.named(city).roads().nodeCount(), city);
      List.of(2, 4)
          .forEach(
              seats -> policies.put(city + seats, TrainedPolicy.bundled(city + "-100x" + seats)));
      study =
          study.plusPolicy(
              "trained on " + city, byMarket(market -> policies.get(city + market.capacity())));
    }
    Function<Market, TrainedPolicy> here =
        market -> policies.get(cityByNodes.get(market.roads().nodeCount()) + market.capacity());
    BiFunction<Double, Market, Policy> moved =
        (discount, market) ->
            Policy.fixed(discount).withRepositioning(here.apply(market).repositioning());
    return study
        .plusPolicy("trained here", byMarket(here))
        .plusFamily("moved", discount -> byMarket(market -> moved.apply(discount, market)))
        .plusFamily(
            "matched",
            discount ->
                byMarket(
                    market ->
                        moved.apply(discount, market).withMatching(here.apply(market).matching())));
  }

  private static MenuPolicy byMarket(Function<Market, ? extends Policy> policy) {
    return market -> policy.apply(market).menus(market);
  }

  private String folder() {
    return "trained-" + name().toLowerCase(Locale.ROOT);
  }

  private static StudyResults againstBaseline(StudyResults results) {
    return results.against("best fixed", "best " + WITH_DEMAND);
  }
}
