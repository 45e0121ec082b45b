package org.farepool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.farepool.internal.Json;
import org.farepool.study.Town;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandTest {
  @TempDir Path folder;

  @Test
  void theLastShardEndsTheStudy() {
    Cli first = study("--shard", "1/2", "--json");
    assertThat(Json.parse(first.out(), "out").get("runs").intValue()).isEqualTo(8);
    assertThat(study("--merge").exitCode()).isEqualTo(2);
    assertThat(study("--shard", "0/2").exitCode()).isZero();
    assertThat(folder.resolve("out/runs.csv"))
        .content()
        .startsWith("city,vehicles,capacity,policy,seed,revenue_per_vehicle,service_rate,")
        .hasLineCount(17);
    assertThat(study().out())
        .contains("fixed:0.33", "±", "abandoned %", "was sought", "16 runs finished");
    assertThat(study("--against", "fixed:0.33").out()).contains("against fixed:0.33");
  }

  @Test
  void aWarningOfManyRunsIsPrintedOnce() throws IOException {
    Path file = Town.study(folder, "town");
    Files.writeString(file, Files.readString(file).replace("{", "{\"maxVehiclesTried\": 1, "));
    Cli result =
        Cli.run("study", file.toString(), "--out", folder.resolve("out").toString(), "--json");
    assertThat(result.exitCode()).isZero();
    assertThat(result.err()).containsOnlyOnce("max-vehicles-tried");
    assertThat(Json.parse(result.out(), "out").get("warnings").list())
        .filteredOn(warning -> warning.text().contains("max-vehicles-tried"))
        .hasSize(1);
  }

  @Test
  void refusesBadUsageInOneLine() {
    for (String flags :
        new String[] {
          "--shard 2/2",
          "--shard 1",
          "--threads 0",
          "--merge --shard 0/1",
          "extra",
          "--slurm 4%",
          "--slurm 4%0"
        }) {
      Cli refused = study(flags.split(" ", -1));
      assertThat(refused.exitCode()).as(flags).isEqualTo(2);
      assertThat(refused.err()).hasLineCount(1);
    }
    assertThat(folder.resolve("out")).doesNotExist();
  }

  private Cli study(String... flags) {
    String file = Town.study(folder, "town").toString();
    Stream<String> command = Stream.of("study", file, "--out", folder.resolve("out").toString());
    return Cli.run(Stream.concat(command, Stream.of(flags)).toArray(String[]::new));
  }
}
