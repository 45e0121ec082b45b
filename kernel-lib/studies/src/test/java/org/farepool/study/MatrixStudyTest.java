package org.farepool.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.farepool.city.City;
import org.farepool.city.ReadOptions;
import org.farepool.city.SampleFiles;
import org.farepool.internal.AtomicFiles;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

class MatrixStudyTest {
  @TempDir Path folder;

  @Tag("slow")
  @Test
  void aStudyRunsOverTheDaysOfAMatrix() {
    SampleFiles.copyTo(folder);
    Path file = folder.resolve("study.json");
    AtomicFiles.write(
        file,
        """
        {"cities": [{"network": "synthetic-town", "requests": "synthetic-matrix.csv",
                     "zones": "synthetic-zones.geojson", "window": "07:00-07:30"}],
         "vehicles": [3], "policies": ["fixed:0.3"], "days": 2, "seeds": 1}
        """);
    assertThat(Study.read(file).run(folder.resolve("out")).runs().numberColumn("day").countUnique())
        .isEqualTo(2);
  }

  @Test
  void aShardDrawsOnlyItsOwnDays() throws IOException {
    SampleFiles.copyTo(folder);
    ReadOptions options =
        ReadOptions.defaults()
            .with("zones", folder.resolve("synthetic-zones.geojson").toString())
            .with("window", "07:00-07:30");
    City city =
        City.read(
            folder.resolve("synthetic-town"), folder.resolve("synthetic-matrix.csv"), options);
    Run expected = Simulation.of(city.day(7)).vehicles(3).policy("fixed:0.2").run();

    Study study = Study.of(city).vehicles(3).policies().days(50).seeds(1);
    Table runs = study.runShard(folder.resolve("out"), 6, study.plannedRuns()).runs();

    assertThat(runs.doubleColumn("revenue_per_vehicle").get(0))
        .isCloseTo(expected.revenuePerVehicle(), within(1e-8));

    // Drawing a day reads the matrix again, so this would fail if planning drew any.
    Files.delete(folder.resolve("synthetic-matrix.csv"));
    try (var planned = study.start(folder.resolve("out"))) {
      assertThat(planned.unfinishedShards(2)).containsExactly(0, 1);
    }
    assertThatThrownBy(() -> city.day(8)).hasMessageContaining("synthetic-matrix.csv");
  }
}
