package org.farepool.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
  private static final List<String> NAMES = List.of("a", "b", "c");

  @TempDir Path folder;

  private static ResultFolder at(Path place) {
    return new ResultFolder(
        place, NAMES.stream().map(name -> Map.entry(name, FileKind.GIF)).toList());
  }

  private static Map<String, byte[]> files(String text, List<String> names) {
    Map<String, byte[]> files = new HashMap<>();
    names.forEach(name -> files.put(name, ("GIF8 " + text).getBytes(UTF_8)));
    return files;
  }

  @Test
  void aResultReplacesAllOfTheOldOneAndNothingElse() throws IOException {
    Files.writeString(folder.resolve("notes"), "mine");
    at(folder).write(files("old", NAMES));
    at(folder).write(files("new", List.of("a", "c")));
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "c", "notes");
    assertThat(folder.resolve("c")).hasContent("GIF8 new");
  }

  @Test
  void aProcessKilledAfterAnyMoveLeavesTheNewResultWhole() throws IOException {
    for (int moved = 0; moved <= NAMES.size(); moved++) {
      Path place = folder.resolve("killed" + moved);
      at(place).write(files("old", NAMES));
      Path pending = Files.createDirectory(place.resolve(".a.saving"));
      for (int i = 0; i < NAMES.size(); i++) {
        String text = i == 1 ? "" : "GIF8 new";
        Files.writeString((i < moved ? place : pending).resolve(NAMES.get(i)), text);
      }
      assertThat(at(place).file("a")).hasContent("GIF8 new");
      assertThat(at(place).has("b")).isFalse();
      assertThat(at(place).file("c")).hasContent("GIF8 new");

      at(place).write(files("next", NAMES));
      assertThat(place.toFile().list()).containsExactlyInAnyOrderElementsOf(NAMES);
      NAMES.forEach(name -> assertThat(place.resolve(name)).hasContent("GIF8 next"));
    }
  }

  @Test
  void writersAtOnceLeaveTheFilesOfOne() {
    for (int round = 0; round < 30; round++) {
      IntStream.range(0, 8).parallel().forEach(i -> at(folder).write(files("" + i, NAMES)));
      assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(NAMES);
      NAMES.forEach(n -> assertThat(folder.resolve(n)).hasSameBinaryContentAs(folder.resolve("a")));
    }
  }

  @Test
  void aFileOfAnotherKindStopsTheWholeWrite() throws IOException {
    at(folder).write(files("old", NAMES));
    Files.writeString(folder.resolve("c"), "mine");
    assertThatThrownBy(() -> at(folder).write(files("new", NAMES)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(folder.resolve("c").toString());
    assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(NAMES);
    assertThat(folder.resolve("a")).hasContent("GIF8 old");
    assertThat(folder.resolve("c")).hasContent("mine");
  }

  @Test
  void aCheckLeavesNothingAndNamesAFileInTheWay() throws IOException {
    at(folder.resolve("deep/down")).check();
    assertThat(folder).isEmptyDirectory();
    Path file = Files.createFile(folder.resolve("file"));
    assertThatThrownBy(() -> at(file.resolve("deep/down")).check())
        .hasMessageContaining(file + " is a file");
  }

  @Test
  void onlyOldPartialFilesAreDiscarded() throws IOException {
    Path fresh = Files.createFile(AtomicFiles.partial(folder));
    Path old = Files.createFile(AtomicFiles.partial(folder));
    Path oldFolder = Files.createDirectory(AtomicFiles.partial(folder));
    Files.createFile(oldFolder.resolve("a"));
    Path mine = Files.createFile(folder.resolve(".mine.part"));
    for (Path file : List.of(old, oldFolder, mine)) {
      Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));
    }
    AtomicFiles.discardAbandoned(folder);
    assertThat(folder.toFile().listFiles())
        .containsExactlyInAnyOrder(fresh.toFile(), mine.toFile());
  }
}
