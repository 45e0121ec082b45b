package org.farepool.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.internal.AtomicFiles;
import org.farepool.internal.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class NotebookRunnerTest {
  static final String SET_UP = "org.farepool.notebook.Notebook.setUp();";

  private final StringWriter log = new StringWriter();

  @TempDir Path root;

  /** Writes a notebook of code cells. */
  static Path write(Path file, String... cells) {
    return write(file, Stream.of(cells).map(source -> cell(source, List.of())).toList());
  }

  static Path write(Path file, List<Map<String, Object>> cells) {
    AtomicFiles.write(
        file,
        """
        {"nbformat": 4, "nbformat_minor": 4, "cells": %s,
         "metadata": {"kernelspec": {"name": "java", "display_name": "Java"}}}
        """
            .formatted(Json.write(cells))
            .replace("\"outputs\"", "\"execution_count\": null, \"outputs\""));
    return file;
  }

  @Test
  void choosesNotebooksByTheStartOfTheirNames() throws IOException {
    Path first = write(root.resolve("notebooks/01-a.ipynb"));
    Path second = write(root.resolve("notebooks/02-b.ipynb"));

    assertThat(runner().select(List.of())).containsExactly(first, second);
    assertThat(runner().select(List.of("02", "notebooks/02-b.ipynb"))).containsExactly(second);
    assertThatThrownBy(() -> runner().select(List.of("03")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("01-a.ipynb, 02-b.ipynb");
  }

  @Test
  @EnabledIfSystemProperty(
      named = "farepool.jupyter",
      matches = "true",
      disabledReason = "needs Jupyter; run ./farepool test")
  void aRerunChangesNothingAndAFalseCheckFails() throws Exception {
    Path good =
        write(
            root.resolve("notebooks/good.ipynb"),
            SET_UP,
            """
            var bar = org.farepool.Progress.standard();
            Thread.sleep(300);
            bar.update("Waiting", 1, 2);
            System.out.println(java.nio.file.Path.of("x").toAbsolutePath());
            figure("empty", org.farepool.plot.Style.xy("Title", "x", "y"))
            """,
            "// Checks\ncheck(2 > 1, \"two is more\");");
    Path bad = write(root.resolve("notebooks/bad.ipynb"), SET_UP, "check(1 > 2, \"one is more\");");
    String badBefore = Files.readString(bad);
    Jupyter jupyter = Jupyter.in(Checkout.require("test").root(), log::write);

    assertThat(runner().run(jupyter, List.of(good), true)).as("%s", log).isTrue();
    String first = Files.readString(good);
    assertThat(first).contains("image/png", "../notebooks/x").doesNotContain("<progress");
    assertThat(first).containsOnlyOnce("source_hidden").doesNotContain("✓");
    assertThat(root.resolve("figures/empty.svg")).isNotEmptyFile();
    Programs.run(
        jupyter.python(List.of("-m", "nbconvert", "--to=html", good.toString())), log::write);
    assertThat(root.resolve("notebooks/good.html"))
        .content()
        .contains("Waiting", "alt=\"Title: y against x\"")
        .doesNotContain("two is more", "No description has been provided");

    Path unsolved =
        write(
            root.resolve("notebooks/unsolved.ipynb"),
            List.of(
                cell(
                    SET_UP + "\nvoid mark1(double x) { exercise(x, 1, 0, \"Hint.\"); }", List.of()),
                text("<details><summary>Solution</summary>\n\n```java\nmark1(2);\n```")));

    assertThat(runner().run(jupyter, List.of(bad, good), true)).isFalse();
    assertThat(log.toString()).contains("Check failed: one is more", "1 passed, 1 failed");
    Path unsaved = write(root.resolve("notebooks/unsaved.ipynb"), "1 + 1");
    String unsavedBefore = Files.readString(unsaved);
    log.getBuffer().setLength(0);
    assertThat(runner().run(jupyter, List.of(unsolved, unsaved), false)).isFalse();
    assertThat(log.toString()).contains("A solution is not marked right", "1 passed, 1 failed");
    assertThat(Files.readString(unsaved)).isEqualTo(unsavedBefore);
    assertThat(Files.readString(good)).isEqualTo(first);
    assertThat(Files.readString(bad)).isEqualTo(badBefore);
  }

  private NotebookRunner runner() {
    return new NotebookRunner(new Checkout(root), new PrintWriter(log), new PrintWriter(log));
  }

  static Map<String, Object> text(String markdown) {
    return Map.of("cell_type", "markdown", "metadata", Map.of(), "source", markdown);
  }

  static Map<String, Object> cell(String source, List<?> outputs) {
    return Map.of("cell_type", "code", "metadata", Map.of(), "source", source, "outputs", outputs);
  }
}
