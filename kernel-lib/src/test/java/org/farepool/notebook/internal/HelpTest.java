package org.farepool.notebook.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import jdk.jshell.JShell;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Simulation;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

/** Help in a cell. {@code LabInBrowserTest} asks for it in a real kernel. */
class HelpTest {
  private static JShell shell;
  private static Inspector inspector;

  @BeforeAll
  static void start() {
    shell = JShell.builder().executionEngine("local").build();
    shell.addToClasspath(System.getProperty("java.class.path"));
    shell.eval("import org.farepool.simulation.*;");
    shell.eval("Simulation sim;");
    shell.eval("int n;");
    inspector = new Inspector(shell);
  }

  @AfterAll
  static void stop() {
    shell.close();
  }

  /** The caret marks the cursor. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sim.vehicles^ | .vehicles(
          sim.^vehicles(3) | .vehicles(
          sim.veh^icles(3) | .vehicles(
          sim.vehicles(^ | .vehicles(
          sim.vehicles(^) | .vehicles(
          sim.vehicles(1^00) | .vehicles(
          sim.vehicles(n^) | .vehicles(
          sim.vehicles(3)^ | .vehicles(
          sim.vehicles(3); ^ | .vehicles(
          sim.vehicles(3)^.seed(1) | .vehicles(
          sim.vehicles(3).^seed(1) | .seed(
          sim.policy(Policy.rg^ds()) | .rgds(
          sim.policy(Policy.rgds())^ | .policy(
          sim.policy(Policy.named("a)^b")) | .named(
          sim.policy(^Policy.rgds()) | simulation.Policy
          Simul^ation.of(null) | simulation.Simulation
          sim^ | sim:
          var other = sim; other.seed(^ | .seed(
          %time~import java.io.*;~int one() { return 1; }~sim.seed(^ | .seed(
          """)
  void shiftTabNamesWhatIsAtTheCursor(String marked, String signature) {
    String cell = marked.replace('~', '\n');
    assertThat(inspector.at(cell.replace("^", ""), cell.indexOf('^')).lines().findFirst())
        .hasValueSatisfying(first -> assertThat(first).contains(signature));
  }

  @Test
  void shiftTabFindsNothingWhereThereIsNothing() {
    for (String cell : List.of("", ")", "(", "\"", "// sim.seed(", "nobody.knows(")) {
      assertThat(inspector.at(cell, cell.length())).as(cell).isEmpty();
    }
  }

  @Test
  void everyMethodThatWeWroteHasItsParametersNamesAndASentence() {
    assumeTrue(Sources.FOLDER.isPresent(), "Maven packs the source");
    for (Class<?> type : List.of(Simulation.class, Rules.class, Policy.class)) {
      Help help = new Help(type);
      assertThat(help.about()).isNotEmpty().doesNotContain("{@", "<p>");
      assertThat(help.methods())
          .hasSizeGreaterThan(8)
          .allSatisfy(entry -> assertThat(entry.about()).as(entry.call()).endsWith("."));
    }
    assertThat(new Help(Simulation.class).methods())
        .anyMatch(entry -> entry.call().equals("Simulation.of(City city)"));
  }

  @Test
  void aValueIsDescribedByAClassThatUsersCanName() {
    Policy lambda = market -> new double[0];
    assertThat(new Help(lambda.getClass()).type()).isEqualTo(Policy.class);
    assertThat(new Help(List.of(1).getClass()).type()).isEqualTo(List.class);
    assertThat(new Help(Table.class).methods()).contains(new Help.Entry("first(int)", "Table", ""));
  }

  @Test
  void javadocBecomesPlainText() {
    assertThat(
            Sources.plain(
                " Calls {@link #run} on {@code List<T>}.\n\n <p>More.\n @param n a\n count"))
        .isEqualTo("Calls run on List<T>.\nMore.\nn: a count");
  }
}
