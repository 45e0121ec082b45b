package org.farepool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.farepool.city.City;
import org.farepool.internal.Json;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateCommandTest {
  @Test
  void givesWhatTheLibraryGives(@TempDir Path folder) {
    String flags = "simulate --vehicles 20 --policy fixed:0.2 --seed 7 --speed-mps 9 --json --out";
    var result = Cli.run((flags.replace(' ', '\n') + "\n" + folder).lines().toArray(String[]::new));
    Run expected =
        Simulation.of(City.named("chengdu-like"))
            .vehicles(20)
            .policy(Policy.fixed(0.2))
            .seed(7)
            .rules(Rules.defaults().with("speed-mps", 9))
            .run();

    assertThat(result.exitCode()).isZero();
    Json json = Json.parse(result.out(), "standard output");
    assertThat(json.get("revenuePerVehicle").number()).isEqualTo(expected.revenuePerVehicle());
    assertThat(result.out()).contains("\"requests\":12737,");
    assertThat(json.get("synthetic").bool()).isTrue();
    assertThat(Run.read(folder).log()).isEqualTo(expected.log());
  }

  @ParameterizedTest
  @CsvSource({
    "--vehicles, 0, vehicles is 0",
    "--discount-high, 1.5, from 0 to 1",
    "--step-seconds, NaN, step-seconds",
    "--repositioning, fly, 'stay, cruise, demand'",
    "--policy, best, fixed:0.3"
  })
  void refusesInOneLine(String flag, String value, String message) {
    var result = Cli.run("simulate", flag, value);
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(message).hasLineCount(1);
  }
}
