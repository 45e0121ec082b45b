package org.farepool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.farepool.internal.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a reader should find in each committed notebook. */
class NotebookStyleTest {
  static Stream<Path> notebooks() throws IOException {
    return Folders.files(Checkout.require("test").root().resolve("notebooks"), ".ipynb").stream()
        .filter(file -> file.getFileName().toString().matches("\\d\\d-.*"));
  }

  @ParameterizedTest
  @MethodSource("notebooks")
  void everyLineOfCodeIsUnder100Characters(Path notebook) {
    assertThat(cells(notebook, "code").stream().flatMap(String::lines))
        .allSatisfy(line -> assertThat(line).hasSizeLessThan(100));
  }

  @ParameterizedTest
  @MethodSource("notebooks")
  void noCellHoldsTheAnswerToAnExercise(Path notebook) {
    assertThat(cells(notebook, "code")).noneMatch(cell -> cell.contains("exercise("));
  }

  @ParameterizedTest
  @MethodSource("notebooks")
  void everyLinkLeadsToAFile(Path notebook) {
    Pattern.compile("]\\((?!https?:)([^)#\\s]+\\.\\w+)[)#]")
        .matcher(String.join("\n", cells(notebook, "markdown")))
        .results()
        .forEach(link -> assertThat(notebook.resolveSibling(link.group(1))).exists());
  }

  private static List<String> cells(Path notebook, String type) {
    return Json.read(notebook).get("cells").list().stream()
        .filter(cell -> cell.get("cell_type").text().equals(type))
        .map(cell -> cell.get("source"))
        .map(source -> source.isText() ? List.of(source) : source.list())
        .map(lines -> lines.stream().map(Json::text).collect(Collectors.joining()))
        .toList();
  }
}
