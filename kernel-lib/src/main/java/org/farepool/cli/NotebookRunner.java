package org.farepool.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.farepool.InputException;
import org.farepool.internal.work.Workers;

/** Runs a clone's notebooks on the Java kernel. */
record NotebookRunner(Checkout checkout, PrintWriter out, PrintWriter err) {
  private static final int CHECKED_AT_ONCE = 2;

  /** Java optimises only the hottest code, which saves a short run a quarter of its work. */
  private static final String BRIEF_RUN =
      " -XX:InlineSmallCode=600 -XX:FreqInlineSize=100 -XX:Tier4InvocationThreshold=60000"
          + " -XX:Tier4MinInvocationThreshold=8000 -XX:Tier4CompileThreshold=150000"
          + " -XX:Tier4BackEdgeThreshold=200000";

  private static final String STOPPED = "The notebooks were stopped.";

  /** The notebooks whose file names start with one of the names; all of them if none is given. */
  List<Path> select(List<String> names) throws IOException {
    List<Path> all = Folders.files(checkout.root().resolve("notebooks"), ".ipynb");
    for (String name : names) {
      if (all.stream().noneMatch(notebook -> isNamed(notebook, name))) {
        List<String> known = all.stream().map(file -> file.getFileName().toString()).toList();
        throw new InputException(
            "No notebook's name starts with '%s'. There are: %s."
                .formatted(name, String.join(", ", known)));
      }
    }
    return all.stream()
        .filter(notebook -> names.isEmpty() || names.stream().anyMatch(n -> isNamed(notebook, n)))
        .toList();
  }

  /**
   * Runs notebooks, reports each one's time and says whether all passed.
   *
   * @param save whether one that passes replaces its file and its figures
   */
  boolean run(Jupyter jupyter, List<Path> notebooks, boolean save) {
    long start = System.nanoTime();
    var stopped = new AtomicBoolean();
    int passed;
    // Some notebooks show measured times, so one that is saved has the machine to itself.
    try (var kernels = new Workers(save ? 1 : CHECKED_AT_ONCE, STOPPED)) {
      List<Boolean> results =
          kernels.map(
              notebooks, one -> !stopped.get() && run(jupyter, one, save, stopped), done -> {});
      passed = Collections.frequency(results, true);
    }
    out.printf(
        Locale.ROOT,
        "Notebooks: %d passed, %d failed, in %.0f s%n",
        passed,
        notebooks.size() - passed,
        secondsSince(start));
    return passed == notebooks.size();
  }

  private boolean run(Jupyter jupyter, Path notebook, boolean save, AtomicBoolean stopped) {
    try {
      Path scratch = Files.createTempDirectory("farepool-notebook");
      try {
        return run(jupyter, notebook, scratch, save);
      } finally {
        Folders.delete(scratch);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      stopped.set(true); // Or this thread would start the next notebook while Java exits.
      throw new CancellationException(STOPPED);
    }
  }

  private boolean run(Jupyter jupyter, Path notebook, Path scratch, boolean save)
      throws IOException, InterruptedException {
    Path script = Files.writeString(scratch.resolve("run.py"), Jupyter.resource("run_notebook.py"));
    Path result = scratch.resolve("result.ipynb");
    Path figures = scratch.resolve("figures");
    ProcessBuilder python =
        jupyter.python(List.of(script.toString(), notebook.toString(), result.toString()));
    python.environment().put("FAREPOOL_FIGURES", figures.toString());
    python.environment().put("FAREPOOL_STRICT_CHECKS", "1");
    if (!save) {
      python.environment().merge("JJAVA_JVM_OPTS", BRIEF_RUN, String::concat);
    }
    List<String> log = new ArrayList<>();
    long start = System.nanoTime();
    boolean passed = Programs.run(python, log::add) == 0;
    out.printf(
        Locale.ROOT,
        "%-34s %-6s %6.1f s%n",
        notebook.getFileName(),
        passed ? "passed" : "FAILED",
        secondsSince(start));
    synchronized (err) {
      log.stream().filter(line -> !passed || line.startsWith("Warning:")).forEach(err::println);
    }
    if (passed && save) {
      Folders.copyIfChanged(result, notebook);
      for (Path figure : Folders.files(figures, "")) {
        Folders.copyIfChanged(
            figure, checkout.root().resolve("figures").resolve(figure.getFileName()));
      }
    }
    return passed;
  }

  private static boolean isNamed(Path notebook, String name) {
    return notebook.getFileName().toString().startsWith(name.replaceFirst(".*[/\\\\]", ""));
  }

  private static double secondsSince(long startNanos) {
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
