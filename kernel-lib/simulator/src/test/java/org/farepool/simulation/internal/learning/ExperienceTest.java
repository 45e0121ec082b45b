package org.farepool.simulation.internal.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.farepool.city.Request;
import org.farepool.simulation.Menu;
import org.farepool.simulation.MenuChoice;
import org.farepool.simulation.MenuPolicy;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Run;
import org.farepool.simulation.Towns;
import org.junit.jupiter.api.Test;

/** The examples that the networks are fitted to, worked out by hand. */
class ExperienceTest {
  private static final List<Request> REQUESTS =
      List.of(
          new Request("pools", 0, 0, 1),
          new Request("solo", 100, 1, 2),
          new Request("leaves", 200, 0, 1),
          new Request("lost", 300, 3, 2),
          new Request("unasked", 400, 0, 1));

  private static final MenuChoice BY_NAME =
      (request, quote) ->
          new MenuChoice.Chances(
              request.id().matches("pools|lost") ? 1 : 0, request.id().equals("solo") ? 1 : 0);

  private static final Run RUN =
      Towns.placed(
              Towns.street(400, 400, 9000),
              Rules.defaults(),
              new int[] {0},
              REQUESTS.toArray(Request[]::new))
          .riders(BY_NAME)
          .policy(
              MenuPolicy.perRequest(
                  (request, market) ->
                      request.id().equals("unasked") ? Menu.none() : Menu.both(0.3)))
          .run();

  /** Each input is one number: the request's place, plus 10 as pooled or 20 as solo. */
  private static Experience offered() {
    var experience = new Experience(0);
    for (int i = 0; i < REQUESTS.size(); i++) {
      experience.offered(
          REQUESTS.get(i), new float[] {i}, new float[] {10 + i}, new float[] {20 + i});
    }
    return experience;
  }

  private static List<String> text(List<Fitter.Example> examples) {
    return examples.stream()
        .map(example -> (int) example.input()[0] + " " + Arrays.toString(example.targets()))
        .toList();
  }

  @Test
  void anAnswerIsWhetherTheyPooledAndIfNotWhetherTheyRodeSolo() {
    assertThat(text(offered().answerExamples(RUN)))
        .containsExactly("0 [1.0, NaN]", "1 [0.0, 1.0]", "2 [0.0, 0.0]", "3 [1.0, NaN]");
  }

  @Test
  void aBookingIsWhetherItWasServedAndAtWhatCost() {
    Experience experience = offered();
    experience.served(REQUESTS.get(0), 0.5, 2);
    experience.served(REQUESTS.get(1), 0.25, 3);
    experience.waited(REQUESTS.get(3), new float[] {33});

    assertThat(text(experience.riderExamples(RUN)))
        .containsExactly(
            "10 [1.0, NaN, 0.5, 2.0]",
            "21 [1.0, NaN, 0.25, 3.0]",
            "13 [0.0, NaN, NaN, NaN]",
            "33 [0.0, NaN, NaN, NaN]");
  }

  @Test
  void aVehicleIsWorthWhatItEarnsAndTheFadedValueAfterThat() {
    Network value = Network.blank(1, 0, 1, 8, 1);
    var fitter = new Fitter(value, 1, 1);
    value = fitter.learn(List.of(new Fitter.Example(new float[] {1}, new float[] {2})), 100, 0.03);
    double later = value.reader().apply(new float[] {1})[0];
    var experience = new Experience(0);
    for (int frame = 0; frame < 3; frame++) {
      experience.vehicles(100.0 * frame, 40, List.of(new float[] {1}));
      experience.earned(0, 3 + frame);
    }
    double second = 4 + later / Math.E;
    double first = 3 + (0.85 * second + 0.15 * later) / Math.E;

    assertThat(later).isGreaterThan(1);
    assertThat(experience.vehicleExamples(value, RUN))
        .satisfiesExactly(
            example -> assertThat(example.targets()[0]).isCloseTo((float) second, within(1e-5f)),
            example -> assertThat(example.targets()[0]).isCloseTo((float) first, within(1e-5f)));
  }
}
