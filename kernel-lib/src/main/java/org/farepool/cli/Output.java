package org.farepool.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.farepool.Progress;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --json} flag and a command's streams: results to one, all else to the other. */
final class Output {
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--json", description = "Print only JSON on standard output.")
  private boolean json;

  /** Whether the user asked for JSON. */
  boolean json() {
    return json;
  }

  /** Prints a result on standard output, ending the line. */
  void print(String result) {
    PrintWriter out = command.commandLine().getOut();
    out.print(result.endsWith("\n") ? result : result + "\n");
    out.flush();
  }

  /** Prints a warning or a remark on standard error. */
  void warn(String message) {
    command.commandLine().getErr().println(message);
  }

  /** Prints what may be wrong in a file on standard error. */
  void warnOf(Path file, List<String> warnings) {
    warnings.forEach(warning -> warn("Warning: " + file + ": " + warning));
  }

  /** A new progress report on standard error. */
  Progress progress() {
    return TerminalProgress.on(command.commandLine().getErr());
  }
}
