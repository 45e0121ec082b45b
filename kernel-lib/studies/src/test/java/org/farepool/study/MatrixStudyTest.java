package org.farepool.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.farepool.city.SampleFiles;
import org.farepool.internal.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MatrixStudyTest {
  @TempDir Path folder;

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
}
