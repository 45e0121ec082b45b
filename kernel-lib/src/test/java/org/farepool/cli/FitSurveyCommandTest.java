package org.farepool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.farepool.choice.Survey;
import org.junit.jupiter.api.Test;

class FitSurveyCommandTest {
  private static final String FILE = "../data/survey-synthetic.csv";

  @Test
  void printsTheFitForTheChosenDetour() {
    var result = Cli.run("fit-survey", FILE, "--detour", "20", "--json");
    assertThat(result.out().replace(" ", ""))
        .contains("\"a\":" + Survey.synthetic().fit(20).curve().a())
        .contains("\"b\":", "\"c\":", "\"rSquared\":", "\"valid\":371", "\"dropped\":32");
    assertThat(Cli.run("fit-survey", FILE).out()).contains("40%", "synthetic");
  }

  @Test
  void refusesADetourThatWasNotAskedAbout() {
    var result = Cli.run("fit-survey", FILE, "--detour", "35");
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("35%", "[10, 20, 30, 40, 50]");
  }
}
