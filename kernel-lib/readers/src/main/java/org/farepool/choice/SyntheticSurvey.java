package org.farepool.choice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.farepool.InputException;
import org.farepool.internal.Draws;

/**
 * Makes up questionnaires, as the paper's are not public.
 *
 * <p>A respondent draws one uniform number and accepts θ at a detour of d% when it is below {@code
 * G(θ)·√(40/d)}. The paper gives G, for 40% only; the square root is our own assumption.
 */
final class SyntheticSurvey {
  static final String MARK = "synthetic";

  private static final List<Integer> DETOUR_PERCENTS = List.of(10, 20, 30, 40, 50);
  private static final double CARELESS_SHARE = 32.0 / 403;

  private SyntheticSurvey() {}

  static Survey draw(int respondents, long seed) {
    if (respondents < 1) {
      throw new InputException(
          "The survey has %s respondents. Give 1 or more.".formatted(respondents));
    }
    var responses = new ArrayList<Response>();
    for (int i = 0; i < respondents; i++) {
      String id = String.format(Locale.ROOT, "%s-%03d", MARK, i + 1);
      boolean careless = Math.round((i + 1) * CARELESS_SHARE) > Math.round(i * CARELESS_SHARE);
      long stream = Draws.mix(seed, i);
      responses.add(careless ? careless(id, stream) : careful(id, Draws.uniform(stream, 0)));
    }
    return Survey.of("synthetic survey", DETOUR_PERCENTS, responses);
  }

  private static Response careful(String id, double reluctance) {
    var answers = new ArrayList<Answer>();
    for (int percent : DETOUR_PERCENTS) {
      double needed = reluctance / Math.sqrt(40.0 / percent);
      answers.add(
          Answer.accepting().stream()
              .filter(answer -> needed < AcceptanceCurve.paper().probability(answer.threshold()))
              .findFirst()
              .orElse(Answer.NEVER));
    }
    return new Response(id, answers);
  }

  /** Ticks boxes at random, until the answers contradict each other. */
  private static Response careless(String id, long stream) {
    var answers = new ArrayList<>(Collections.nCopies(DETOUR_PERCENTS.size(), Answer.NEVER));
    int draws = 0;
    while (new Response(id, answers).isConsistent()) {
      for (int i = 0; i < answers.size(); i++) {
        answers.set(i, Answer.ALL.get(Draws.index(stream, draws++, Answer.ALL.size())));
      }
    }
    return new Response(id, answers);
  }
}
