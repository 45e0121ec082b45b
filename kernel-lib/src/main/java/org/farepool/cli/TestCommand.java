package org.farepool.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "test",
    description = {
      "Runs every check and test, the notebooks included.",
      "These are the formatter, Error Prone, NullAway, JUnit, a check in Chromium if it is"
          + " installed, the Python package's checks, and the notebooks on the Java kernel. No"
          + " tracked file changes."
    })
final class TestCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  private CommandSpec command;

  @Option(names = "--no-notebooks", description = "Leave out all that needs Jupyter or Python.")
  private boolean noNotebooks;

  @Option(
      names = "--quick",
      description = "Only compile and run the quick JUnit tests. Try a change against these first.")
  private boolean isQuick;

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    Checkout checkout = Checkout.require("test");
    PrintWriter out = command.commandLine().getOut();
    if (isQuick) {
      String build = "-Dfarepool.build=" + checkout.target().resolve("quick");
      return Programs.run(checkout.maven("-Pquick", build, "test"), out::println) == 0 ? 0 : 1;
    }
    PrintWriter err = command.commandLine().getErr();
    Path build = checkout.target().resolve("checks");
    ProcessBuilder maven =
        checkout.maven(
            "-Pchecks",
            "-Dfarepool.build=" + build,
            "-Dfarepool.jar=" + checkout.target().resolve("farepool.jar"),
            "-Dfarepool.jupyter=" + !noNotebooks,
            "test");
    Jupyter jupyter = noNotebooks ? null : Jupyter.in(checkout.root(), err::println);
    // The checks run inside the compiler, which would pass over classes that it finds up to date.
    Folders.delete(build);
    // Maven often leaves a core idle, so the rest runs beside it.
    var rest = new FutureTask<>(() -> jupyter == null || restPasses(checkout, jupyter, out, err));
    var beside = new Thread(rest);
    beside.setDaemon(true);
    beside.start();
    List<String> totals = new ArrayList<>();
    int exitCode =
        Programs.run(
            maven,
            line -> {
              out.println(line);
              if (line.matches(".*Tests run: .*Skipped: \\d+")) {
                totals.add(line);
              }
            });
    if (exitCode != 0) {
      return 1;
    }
    boolean passed = rest.get();
    totals.forEach(out::println);
    out.println(passed ? "All checks passed." : "A Python check or a notebook failed; see above.");
    return passed ? 0 : 1;
  }

  private static boolean restPasses(
      Checkout checkout, Jupyter jupyter, PrintWriter out, PrintWriter err)
      throws IOException, InterruptedException {
    NotebookRunner runner = new NotebookRunner(checkout, out, err);
    return PythonChecks.pass(checkout, jupyter, out::println)
        && runner.run(jupyter, runner.select(List.of()), false);
  }
}
