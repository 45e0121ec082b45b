package org.farepool.study.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.farepool.simulation.TrainedPolicy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FingerprintsTest {
  @TempDir Path folder;

  @Test
  void aTrainedPolicyIsFoundBesideTheStudyAndKnownByItsContent() {
    Path file = folder.resolve("Models/Day2.json");
    TrainedPolicy.bundled("chengdu-like-100x2").save(file);
    Contender first = Contender.named(" Trained: Models/Day2.json", folder);
    TrainedPolicy.bundled("chengdu-like-100x4").save(file);
    Contender second = Contender.named("trained:Models/Day2.json", folder);

    assertThat(first.name()).isEqualTo(second.name()).isEqualTo("trained:Models/Day2.json");
    assertThat(first.version()).isPresent().isNotEqualTo(second.version());
  }

  private static final List<String> DECIDING =
      List.of(
          "org/farepool/simulation/Simulation.class",
          "org/farepool/Progress.class",
          "org/farepool/internal/Draws.class",
          "org/farepool/choice/AcceptanceCurve.class",
          "org/farepool/step/Step.class",
          "org/farepool/pricing/Rgds.class",
          "org/farepool/readers/internal/CityFiles.class",
          "org/farepool/readers/internal/zone/datums.txt",
          "org/farepool/study/internal/log/Journey.class",
          "org/farepool/study/internal/results/Result.class",
          "org/farepool/data/policies/bundled.json",
          "org/farepool/data/presets/paper-fit.json",
          "org/ojalgo/Solver.class",
          "org/jgrapht/Graph.class",
          "org/locationtech/proj4j/CRSFactory.class",
          "proj4/nad/epsg",
          "shaded/parquet/org/apache/thrift/TBase.class",
          "org/apache/commons/math3/Gamma.class");

  private static final List<String> BESIDE =
      List.of(
          "org/farepool/manual/README.md",
          "org/farepool/data/samples/README.md",
          "org/farepool/source/org/farepool/step/Step.java",
          "org/farepool/notebooks/01-quick-start.ipynb",
          "org/farepool/plot/Style.class",
          "org/farepool/cli/Main.class",
          "org/farepool/Version.class",
          "org/farepool/version.properties",
          "org/farepool/pricing/MethodComparison$Trial.class",
          "org/farepool/study/PaperClaims.class",
          "org/farepool/study/internal/paper/Ledger.class",
          "org/farepool/study/internal/report/ComparisonTables.class",
          "org/farepool/data/studies/bundled/runs.csv",
          "org/farepool/data/paper/table3.csv",
          "org/knowm/xchart/XYChart.class");

  @Tag("slow")
  @Test
  void theFingerprintFollowsWhatDecidesARunInFoldersInManyJarsAndInOne() throws IOException {
    String unchanged = fingerprint("", 1, true);
    for (boolean jars : List.of(true, false)) {
      for (int parts : List.of(1, 4)) {
        assertThat(fingerprint("", parts, jars)).isEqualTo(unchanged);
        for (String file : DECIDING) {
          assertThat(fingerprint(file, parts, jars)).as(file).isNotEqualTo(unchanged);
        }
        for (String file : BESIDE) {
          assertThat(fingerprint(file, parts, jars)).as(file).isEqualTo(unchanged);
        }
      }
    }
  }

  @Test
  void codeThatCannotBeListedMatchesNothing() throws IOException {
    try (var empty = new URLClassLoader(new URL[0], null)) {
      assertThat(Fingerprints.ofCode(empty)).isNotEqualTo(Fingerprints.ofCode(empty));
    }
    assertThat(Fingerprints.ofCode(getClass().getClassLoader())).isEqualTo(Fingerprints.library());
  }

  /** Deals the files, one of them changed, over some jars or folders. */
  private String fingerprint(String changed, int parts, boolean jars) throws IOException {
    List<String> files = Stream.concat(DECIDING.stream(), BESIDE.stream()).toList();
    URL[] places = new URL[parts];
    for (int part = 0; part < parts; part++) {
      Path place = Files.createTempDirectory(folder, "a build").resolve("part");
      try (var zip = jars ? FileSystems.newFileSystem(place, Map.of("create", "true")) : null) {
        for (int i = part; i < files.size(); i += parts) {
          Path file = jars ? zip.getPath(files.get(i)) : place.resolve(files.get(i));
          Files.createDirectories(file.getParent());
          Files.writeString(file, files.get(i).equals(changed) ? "two" : "one");
        }
      }
      places[part] = place.toUri().toURL();
    }
    try (var loader = new URLClassLoader(places, null)) {
      return Fingerprints.ofCode(loader);
    }
  }
}
