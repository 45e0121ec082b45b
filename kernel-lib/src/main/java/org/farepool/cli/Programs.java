package org.farepool.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds and runs other programs, and sees that they end when farepool does. */
final class Programs {
  static final boolean WINDOWS = File.separatorChar == '\\';

  private Programs() {}

  /** The program of this name on the PATH. */
  static Optional<Path> find(String name) {
    List<String> endings = WINDOWS ? List.of(".exe", ".cmd", ".bat") : List.of("");
    return Stream.of(
            Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator))
        .filter(folder -> !folder.isEmpty())
        .flatMap(folder -> endings.stream().map(ending -> new File(folder, name + ending)))
        .filter(file -> file.isFile() && file.canExecute())
        .map(file -> file.toPath().toAbsolutePath())
        .findFirst();
  }

  /** The folder with the {@code java} that runs this code. */
  static Path javaFolder() {
    return Path.of(System.getProperty("java.home"), "bin");
  }

  /** Runs a program on this terminal and returns its exit code. */
  static int run(ProcessBuilder program) throws IOException, InterruptedException {
    return await(program.inheritIO().start(), unseen -> {});
  }

  /** Runs a program, hands over each line that it prints, and returns its exit code. */
  static int run(ProcessBuilder program, Consumer<String> lines)
      throws IOException, InterruptedException {
    return await(program.redirectErrorStream(true).start(), lines);
  }

  /** Whether a program is there and ends well. What it prints is dropped. */
  static boolean succeeds(Path program, String... args) throws InterruptedException {
    if (!Files.exists(program)) {
      return false;
    }
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of(program.toString()), Stream.of(args)).toList());
    try {
      return builder.redirectErrorStream(true).redirectOutput(Redirect.DISCARD).start().waitFor()
          == 0;
    } catch (IOException broken) {
      return false;
    }
  }

  private static int await(Process process, Consumer<String> lines)
      throws IOException, InterruptedException {
    Thread hook = new Thread(() -> end(process));
    Runtime.getRuntime().addShutdownHook(hook);
    process.getOutputStream().close();
    try (BufferedReader printed = process.inputReader(UTF_8)) {
      for (String line = printed.readLine(); line != null; line = printed.readLine()) {
        lines.accept(line);
      }
    }
    int exitCode = process.waitFor();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyShuttingDown) {
      throw new InterruptedException();
    }
    return exitCode;
  }

  private static void end(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.toHandle().destroy();
    try {
      if (!process.waitFor(10, TimeUnit.SECONDS)) {
        process.destroyForcibly();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    // A browser that Jupyter opened is the user's, so only kernels and test runs are ended.
    children.stream()
        .filter(child -> child.info().command().orElse("").matches(".*\\bjava(\\.exe)?"))
        .forEach(ProcessHandle::destroy);
  }
}
