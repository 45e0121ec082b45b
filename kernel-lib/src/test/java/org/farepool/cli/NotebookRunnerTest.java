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
  static final String SET_UP = "import static org.farepool.notebook.Notebook.*;\nsetUp();";

  private final StringWriter log = new StringWriter();

  @TempDir Path root;

  /** Writes a notebook of code cells. */
  static Path write(Path file, String... cells) {
    AtomicFiles.write(
        file,
        """
        {"nbformat": 4, "nbformat_minor": 4, "cells": %s,
         "metadata": {"kernelspec": {"name": "java", "display_name": "Java"}}}
        """
            .formatted(Json.write(Stream.of(cells).map(NotebookRunnerTest::cell).toList()))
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
            """);
    Path bad = write(root.resolve("notebooks/bad.ipynb"), SET_UP, "check(1 > 2, \"one is more\");");
    String badBefore = Files.readString(bad);
    Jupyter jupyter = Jupyter.in(Checkout.require("test").root(), log::write);

    assertThat(runner().run(jupyter, List.of(good), true)).as("%s", log).isTrue();
    String first = Files.readString(good);
    assertThat(first).contains("image/png", "../notebooks/x").doesNotContain("<progress");
    assertThat(root.resolve("figures/empty.svg")).isNotEmptyFile();

    assertThat(runner().run(jupyter, List.of(bad, good), true)).isFalse();
    assertThat(log.toString()).contains("Check failed: one is more", "1 passed, 1 failed");
    assertThat(Files.readString(good)).isEqualTo(first);
    assertThat(Files.readString(bad)).isEqualTo(badBefore);
  }

  private NotebookRunner runner() {
    return new NotebookRunner(new Checkout(root), new PrintWriter(log), new PrintWriter(log));
  }

  private static Map<String, Object> cell(String source) {
    return Map.of(
        "cell_type", "code", "metadata", Map.of(), "source", source, "outputs", List.of());
  }
}
