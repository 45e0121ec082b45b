package org.farepool.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.city.City;
import org.farepool.city.SampleFiles;
import org.farepool.notebook.Tables;
import org.farepool.plot.Figures;
import org.farepool.plot.Replay;
import org.farepool.plot.ReportPlots;
import org.farepool.simulation.MixedLogit;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.farepool.simulation.TrainedPolicy;
import org.farepool.step.Step;
import org.farepool.study.Study;
import org.farepool.study.StudyResults;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No save destroys a user's file, and no damaged result is believed. */
class NothingLostTest {
  private static final Path RESOURCES = Path.of("src/test/resources");
  private static final Path ROADS = RESOURCES.resolve("release-0.1.0/synthetic-town");
  private static final Path LATEST = RESOURCES.resolve("release-53efcfd");
  private static final City TOWN = City.read(ROADS);
  private static final Run RUN = run(TOWN);
  private static final Study STUDY =
      Study.of(TOWN).vehicles(2).policies("fixed:0.3").seeds(2).progress(Progress.silent());

  @TempDir Path folder;

  private static Run run(City city) {
    return Simulation.of(city).vehicles(3).policy("fixed:0.4").progress(Progress.silent()).run();
  }

  @Tag("slow")
  @Test
  void eachKindOfFileReplacesItsOwnKindAndNoOther() throws IOException {
    var chart = ReportPlots.map(TOWN);
    Map<String, Consumer<Path>> savers =
        Map.of(
            "step.json", Step.read(LATEST.resolve("step.json"))::save,
            "policy.json", TrainedPolicy.read(LATEST.resolve("policy.json"))::save,
            "replay.html", Replay.of(RUN, TOWN, Progress.silent())::save,
            "table.tex", file -> Tables.save(RUN.summary(), file),
            "table.md", file -> Tables.save(RUN.summary().setName("Århus"), file),
            "map.png", file -> Figures.save(chart, file),
            "map.svg", file -> Figures.save(chart, file),
            "map.pdf", file -> Figures.save(chart, file));
    var others =
        new ArrayList<>(List.of(ROADS.resolve("requests.csv"), LATEST.resolve("study.json")));
    for (String text :
        List.of(
            "\\documentclass{article}\n\\begin{table}\n\\end{table}",
            "| a |\n|--|\n| 1 |\n\nMy notes.",
            "<!doctype html><title>My page</title><svg></svg>")) {
      others.add(Files.writeString(folder.resolve("mine" + others.size()), text));
    }
    savers.forEach(
        (name, saver) -> {
          saver.andThen(saver).accept(folder.resolve(name));
          others.add(folder.resolve(name));
        });
    for (var saver : savers.entrySet()) {
      for (Path other : others) {
        if (!other.equals(folder.resolve(saver.getKey()))) {
          Path file = Files.createTempDirectory(folder, "").resolve(saver.getKey());
          Files.copy(other, file);
          refused(() -> saver.getValue().accept(file), saver.getKey());
          assertThat(file).hasSameBinaryContentAs(other);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"release-0.1.0", "release-9da3289", "release-53efcfd"})
  void whatAReleaseSavedCanBeSavedOver(String release) throws IOException {
    Path copy = copy(RESOURCES.resolve(release));
    RUN.save(copy.resolve("run"));
    assertThat(Run.read(copy.resolve("run")).log()).isEqualTo(RUN.log());
    StudyResults.read(LATEST.resolve("study")).save(copy.resolve("study"));
    assertThat(StudyResults.read(copy.resolve("study")).finishedRuns()).isEqualTo(22);
    Step.read(LATEST.resolve("step.json")).save(copy.resolve("step.json"));
    TrainedPolicy.read(LATEST.resolve("policy.json")).save(copy.resolve("policy.json"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"trips.csv", "legs.csv", "summary.json"})
  void aRunReplacesNoFileThatIsNotPartOfASavedRun(String name) throws IOException {
    Path stray = Files.copy(LATEST.resolve("run").resolve("trips.csv"), folder.resolve(name));
    refused(() -> RUN.save(folder), name);
    assertThat(stray).hasSameBinaryContentAs(LATEST.resolve("run/trips.csv"));
  }

  @Test
  void aRunDoesNotReplaceTheLogThatItsRequestsCameFrom() throws IOException {
    Path saved = copy(LATEST.resolve("run"));
    Run again = run(City.read(ROADS, saved.resolve("trips.csv")));
    Path link = Files.createSymbolicLink(folder.resolve("link"), saved);
    refused(() -> again.save(link), "an input");
    assertThat(saved.resolve("trips.csv")).hasSameBinaryContentAs(LATEST.resolve("run/trips.csv"));
  }

  @Test
  void anEditedSampleIsKept() throws IOException {
    Path file = SampleFiles.copyTo(SampleFiles.copyTo(folder)).resolve("synthetic-matrix.csv");
    Files.writeString(file, "mine");
    refused(() -> SampleFiles.copyTo(folder), "synthetic-matrix.csv");
    assertThat(file).hasContent("mine");
  }

  @ParameterizedTest
  @ValueSource(strings = {"release-0.1.0", "release-9da3289", "release-53efcfd"})
  void aRunOfAnyFormatThatLacksRowsIsRefused(String release) throws IOException {
    for (String name : List.of("trips.csv", "legs.csv")) {
      for (Consumer<List<String>> damage :
          List.<Consumer<List<String>>>of(
              rows -> rows.remove(rows.size() - 1),
              rows -> rows.remove(3),
              rows -> rows.add(rows.get(2)))) {
        Path saved = copy(RESOURCES.resolve(release).resolve("run"));
        edit(saved.resolve(name), damage);
        refused(() -> Run.read(saved), name + " does not agree");
      }
    }
  }

  @Test
  void aChangeThatMovesNoFigureIsRefusedButOtherLineEndsAreNot() throws IOException {
    RUN.save(folder);
    Path legs = folder.resolve("legs.csv");
    Files.writeString(legs, Files.readString(legs).replace("\n", "\r\n"));
    assertThat(Run.read(folder).legs()).isEqualTo(RUN.legs());
    edit(legs, rows -> rows.set(1, "2" + rows.get(1).substring(1)));
    refused(() -> Run.read(folder), "legs.csv does not agree");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"runs.csv", "comparison.csv", "failures.csv", "results.json"})
  void aStudyRefusesAUsersFileBeforeAnyRun(String name) throws IOException {
    Path mine = Files.writeString(folder.resolve(name), "day,km\n1,5\n");
    refused(() -> STUDY.run(folder), name);
    refused(() -> StudyResults.read(LATEST.resolve("study")).save(folder), name);
    assertThat(folder.toFile().list()).containsExactly(name);
    assertThat(mine).hasContent("day,km\n1,5\n");
  }

  @Test
  void aStudyWithARepeatedShortMissingOrForeignRowIsRefused() throws IOException {
    Path saved = folder.resolve("saved");
    StudyResults.read(LATEST.resolve("study")).save(saved);
    Map<String, Consumer<List<String>>> damages =
        Map.of(
            "fixed:0.2, seed 1 is on line 2 too", rows -> rows.set(2, rows.get(1)),
            "line 23: the row has only", rows -> rows.set(22, rows.get(22).substring(0, 90)),
            "should have 22 runs", rows -> rows.remove(5),
            "another study's", rows -> rows.set(1, rows.get(1).replace("0.2,1,", "0.2,9,")));
    for (var damage : damages.entrySet()) {
      Path copy = copy(saved);
      edit(copy.resolve("runs.csv"), damage.getValue());
      refused(() -> StudyResults.read(copy), damage.getKey());
    }
    edit(saved.resolve("runs.csv"), rows -> rows.add(rows.remove(1)));
    assertThat(StudyResults.read(saved).finishedRuns()).isEqualTo(22);
  }

  @Tag("slow")
  @Test
  void aStudyMakesAgainWhatIsDamagedOrAnotherRuns() throws IOException {
    var made = new AtomicLong();
    Study study =
        STUDY.keepLogs(true).progress((task, done, all) -> made.addAndGet(done == all ? all : 0));
    List<Path> logs =
        study.run(folder).runs().stringColumn("folder").asList().stream()
            .map(folder::resolve)
            .toList();
    String before = Files.readString(folder.resolve("runs.csv"));
    Files.write(Path.of(logs.get(0) + ".json"), Files.readAllBytes(Path.of(logs.get(1) + ".json")));
    Files.delete(logs.get(2).resolve("trips.csv"));
    Files.delete(logs.get(3).resolve("summary.json"));
    Files.writeString(logs.get(4).resolve("legs.csv"), "veh");
    made.set(0);
    study.run(folder);
    assertThat(made).hasValue(4);
    assertThat(folder.resolve("runs.csv")).hasContent(before);
    logs.forEach(log -> assertThat(Run.read(log).audit(TOWN).passed()).isTrue());
  }

  @Test
  void slipsInFilesTypedByHandAreRefusedWithAdviceThatWorks() throws IOException {
    Path file = folder.resolve("typed.json");
    Map<String, String> slips =
        Map.of(
            "'days': 2, 'DAYS': 1, 'cities': 'x'", "given twice",
            "'cities': {'city': 'x', 'sample': 0.5, 'Sample': 1}", "given twice",
            "'cities': 'x', 'seeds': '4..6'", "a list, such as [1, 2, 3]",
            "'cities': 'x', 'vehicles': 'ten'", "a whole number");
    for (var slip : slips.entrySet()) {
      Files.writeString(file, "{" + slip.getKey().replace('\'', '"') + "}");
      refused(() -> Study.read(file), slip.getValue());
    }
    Files.writeString(
        file,
        """
        {"scale": 1, "classes": [{"valuePerHour": 9, "multiplier": 1},
          {"share": 0.2, "valuePerHour": 20, "multiplier": 1}]}""");
    refused(() -> MixedLogit.read(file), "line 1: this class has no \"share\"");
  }

  private static void refused(Runnable action, String words) {
    assertThatThrownBy(action::run).isInstanceOf(InputException.class).hasMessageContaining(words);
  }

  private static void edit(Path file, Consumer<List<String>> change) throws IOException {
    List<String> rows = new ArrayList<>(Files.readAllLines(file));
    change.accept(rows);
    Files.write(file, rows);
  }

  private Path copy(Path from) throws IOException {
    Path to = Files.createTempDirectory(folder, "").resolve("copy");
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
    return to;
  }
}
