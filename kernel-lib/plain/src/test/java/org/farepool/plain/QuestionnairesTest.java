package org.farepool.plain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class QuestionnairesTest {
  @Test
  void theScreeningDropsWhoeverAsksForLessAsTheDetourGrows() {
    List<String> steady = List.of("<5", "<5", "20-30", ">40", "never");
    List<String> falling = List.of("<5", "5-10", "10-15", "never", ">40");
    assertThat(new Questionnaires(List.of(falling, steady)).screened().answers())
        .containsExactly(steady);
  }

  @Test
  void answersThatLieOnAQuadraticGiveThatQuadratic() {
    // Of 800 respondents, these many make the accepted shares θ − θ²/2.
    int[] counts = {39, 37, 35, 33, 60, 52, 144, 400};
    List<List<String>> answers = new ArrayList<>();
    for (int box = 0; box < counts.length; box++) {
      List<String> ticked = List.of("<5", "<5", "<5", Questionnaires.BOXES.get(box), "never");
      answers.addAll(Collections.nCopies(counts[box], ticked));
    }
    Curve curve = new Questionnaires(answers).fit(40);
    assertThat(new double[] {curve.a(), curve.b(), curve.c()})
        .containsExactly(new double[] {-0.5, 1, 0}, within(1e-9));
  }

  @Test
  void refusesWhatWasNotAskedOrNotAnswered() {
    assertThatThrownBy(() -> new Questionnaires(List.of(Collections.nCopies(5, "maybe"))))
        .hasMessageContainingAll("maybe", "never");
    var one = new Questionnaires(List.of(Collections.nCopies(5, "never")));
    assertThatThrownBy(() -> one.fit(45)).hasMessageContainingAll("45%", "[10, 20, 30, 40, 50]");
    assertThatThrownBy(() -> new Questionnaires(List.of()).fit(40)).hasMessageContaining("Nobody");
  }
}
