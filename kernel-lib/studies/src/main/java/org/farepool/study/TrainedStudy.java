package org.farepool.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Repositioning;
import org.farepool.simulation.TrainedPolicy;
import org.farepool.study.internal.report.ResultFiles;

/**
 * The stored studies that judge the {@linkplain TrainedPolicy#bundled() bundled policy}, on days 11
 * to 20 of the two synthetic cities, which played no part in its design or training.
 *
 * <p>Every policy may offer 0.05 to 0.5. The baseline is the best fixed discount with the better of
 * the {@code flow} and {@code demand} repositioning, so that parked vehicles cannot pose as a gain.
 */
public enum TrainedStudy {
  /**
   * 100 vehicles, and 10 for each abandoned rider. It also has the best fixed discount with the
   * trained repositioning ("best moved") and with the trained matching too ("best matched"), and
   * the policies that were trained on one market each.
   */
  SCARCE,
  /** 200 vehicles, and the same cost. */
  AMPLE,
  /** Both fleets, and abandoning costs nothing. */
  FREE,
  /** As {@link #SCARCE}, but riders follow the logit model, which the policy has never met. */
  LOGIT;

  private static final List<String> CITIES = List.of("chengdu-like", "shanghai-like");
  private static final String WITH_DEMAND = "fixed with demand";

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

  /** The study, to rerun a slice of it or to change it. */
  public Study study() {
    TrainedPolicy trained = TrainedPolicy.bundled();
    Study study =
        Study.of(CITIES.toArray(String[]::new))
            .capacities(2, 4)
            .days(IntStream.rangeClosed(11, 20).boxed().toList())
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
      case SCARCE -> {
        DoubleFunction<Policy> moved =
            discount -> Policy.fixed(discount).withRepositioning(trained.repositioning());
        study =
            study
                .policies("rgds", "lookahead", "trained")
                .plusFamily("moved", moved)
                .plusFamily(
                    "matched", discount -> moved.apply(discount).withMatching(trained.matching()));
        for (String city : CITIES) {
          TrainedPolicy two = TrainedPolicy.bundled(city + "-100x2");
          TrainedPolicy four = TrainedPolicy.bundled(city + "-100x4");
          study =
              study.plusPolicy(
                  "trained on " + city,
                  market -> (market.capacity() == 2 ? two : four).discounts(market));
        }
        yield study;
      }
    };
  }

  private String folder() {
    return "trained-" + name().toLowerCase(Locale.ROOT);
  }

  private static StudyResults againstBaseline(StudyResults results) {
    return results.against("best fixed", "best " + WITH_DEMAND);
  }
}
