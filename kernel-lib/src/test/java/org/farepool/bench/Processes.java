package org.farepool.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the command line as a process of its own, with the launcher's collector. */
final class Processes {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Processes() {}

  static void farepool(String heap, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(JAVA, "-Xmx" + heap, "-XX:+UseSerialGC", "-cp"));
    command.addAll(List.of(System.getProperty("java.class.path"), "org.farepool.cli.Main"));
    command.addAll(arguments);
    run(new ProcessBuilder(command));
  }

  static void run(ProcessBuilder process) throws IOException, InterruptedException {
    process.redirectOutput(Redirect.DISCARD).redirectError(Redirect.DISCARD);
    if (process.start().waitFor() != 0) {
      throw new IllegalStateException("This failed: " + process.command());
    }
  }
}
