package org.farepool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.farepool.city.City;
import org.farepool.internal.Json;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.farepool.simulation.TrainedPolicy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class SimulateCommandTest {
  @Tag("slow")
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

  @Test
  void trainsAPolicyThatRunsWithAProfileAndAReplay(@TempDir Path folder) throws IOException {
    Path profile =
        Files.writeString(folder.resolve("profile.csv"), "hour,factor\n16,0.5\n17,1\n18,1\n19,1\n");
    Path town = Path.of("../data/samples/synthetic-town");
    Path file = folder.resolve("Policy.json");
    List<String> market =
        List.of(
            "--city",
            town.toString(),
            "--vehicles",
            "2",
            "--abandonment-cost",
            "5",
            "--speed-profile",
            profile.toString(),
            "--json");
    var trained =
        run(
            market,
            "train",
            "--no-check",
            "--generations",
            "1",
            "--out",
            file.toString(),
            "--also",
            "../data/samples/synthetic-requests-by-node.csv");
    assertThat(trained.exitCode()).as(trained.err()).isZero();
    assertThat(trained.err()).contains("After 12 runs: profit");
    assertThat(trained.out().strip()).isEqualTo(TrainedPolicy.read(file).toJson());

    Path replay = folder.resolve("replay.html");
    var result =
        run(market, "simulate", "--policy", "trained:" + file, "--replay", replay.toString());
    assertThat(result.exitCode()).as(result.err()).isZero();
    assertThat(result.err())
        .contains("Warning: The policy is judged on a day that it was trained on");
    assertThat(result.out()).contains("\"speedProfile\"", "\"netRevenuePerVehicle\"");
    assertThat(replay).content().contains("farepool-replay");
  }

  @ParameterizedTest
  @CsvSource({
    "simulate --out @, trips.csv",
    "simulate --out @/trips.csv/run, trips.csv is a file",
    "simulate --replay @/./trips.csv, is not a replay",
    "simulate --out @/run --replay @/run/legs.csv, another name",
    "train --out @/trips.csv, is not a trained policy",
    "train --out @/trips.csv/policy.json, trips.csv is a file",
    "inspect --map @/trips.csv/map.png, trips.csv is a file"
  })
  void aBadPlaceIsRefusedBeforeTheCityIsRead(String command, String message, @TempDir Path folder)
      throws IOException {
    Path mine = Files.writeString(folder.resolve("trips.csv"), "time,from,to\n");
    String[] words =
        Stream.of(command.split(" "))
            .map(w -> w.replace("@", folder.toString()))
            .toArray(String[]::new);
    var result = run(List.of("--city", "no-such-city"), words);
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains(message);
    assertThat(folder.toFile().list()).containsExactly("trips.csv");
    assertThat(mine).hasContent("time,from,to");
  }

  @Tag("slow")
  @Test
  void trainingSavesNothingUntrainedAndKeepsAFinishedPolicyToTheEnd(@TempDir Path folder) {
    Path file = folder.resolve("policy.json");
    assertThat(filesDuringTraining(file)).containsExactly("none", "unfinished", "finished");
    assertThat(filesDuringTraining(file)).containsExactly("finished", "finished", "finished");
  }

  /** What the file holds as each point of the learning curve is printed. */
  private static List<String> filesDuringTraining(Path file) {
    List<String> seen = new ArrayList<>();
    var watcher =
        new PrintWriter(Writer.nullWriter()) {
          @Override
          public void println(String line) {
            if (line.startsWith("After ")) {
              seen.add(
                  !Files.exists(file)
                      ? "none"
                      : TrainedPolicy.read(file).isFinished() ? "finished" : "unfinished");
            }
          }
        };
    new CommandLine(new TrainCommand())
        .setOut(watcher)
        .setErr(watcher)
        .execute(
            "--city=../data/samples/synthetic-town",
            "--vehicles=2",
            "--generations=2",
            "--out=" + file);
    return seen;
  }

  private static Cli run(List<String> flags, String... command) {
    return Cli.run(Stream.concat(Stream.of(command), flags.stream()).toArray(String[]::new));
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
