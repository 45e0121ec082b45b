package org.farepool.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.farepool.plain.Curve;
import org.farepool.plain.Questionnaires;
import org.junit.jupiter.api.Test;

/** Holds the engine's screening and fit to the plain library's. */
class PlainSurveyTest {
  @Test
  void randomSurveysAreScreenedAndFittedAlike() {
    for (int seed = 1; seed <= 20; seed++) {
      Survey survey = seed % 2 == 0 ? Survey.synthetic(25 * seed, seed) : tickedAtRandom(seed);
      Questionnaires plain = new Questionnaires(labels(survey.responses())).screened();
      assertThat(survey.dropped()).isNotEmpty();
      assertThat(labels(survey.valid())).isEqualTo(plain.answers());
      for (int detour : survey.detourPercents()) {
        SurveyFit fit = survey.fit(detour);
        Curve curve = plain.fit(detour);
        assertThat(fit.acceptedShares())
            .containsExactly(plain.acceptedShares(detour), within(1e-12));
        assertThat(new double[] {fit.curve().a(), fit.curve().b(), fit.curve().c()})
            .containsExactly(new double[] {curve.a(), curve.b(), curve.c()}, within(1e-9));
      }
    }
  }

  private static Survey tickedAtRandom(int seed) {
    var random = new Random(seed);
    List<Response> responses = new ArrayList<>();
    for (int i = 0; i < 600; i++) {
      responses.add(new Response("r" + i, random.ints(5, 0, 8).mapToObj(Answer.ALL::get).toList()));
    }
    return Survey.of("random", Questionnaires.DETOURS, responses);
  }

  private static List<List<String>> labels(List<Response> responses) {
    return responses.stream().map(r -> r.answers().stream().map(Answer::label).toList()).toList();
  }
}
