package org.farepool.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "notebooks",
    description = {
      "Runs the notebooks without a browser, and rewrites them and figures/.",
      "A notebook that fails is left as it was."
    })
final class NotebooksCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  private CommandSpec command;

  @Parameters(
      paramLabel = "NAME",
      description = "The start of a notebook's name, such as 01 (default: all).")
  private List<String> names = new ArrayList<>();

  @Option(names = "--check", description = "Run them, but change no file.")
  private boolean checkOnly;

  @Override
  public Integer call() throws IOException, InterruptedException {
    CommandLine line = command.commandLine();
    Checkout checkout = Checkout.require("notebooks");
    NotebookRunner runner = new NotebookRunner(checkout, line.getOut(), line.getErr());
    List<Path> notebooks = runner.select(names);
    Jupyter jupyter = Jupyter.in(checkout.root(), line.getErr()::println);
    return runner.run(jupyter, notebooks, !checkOnly) ? 0 : 1;
  }
}
