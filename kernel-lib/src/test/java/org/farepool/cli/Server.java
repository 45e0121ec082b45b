package org.farepool.cli;

import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A program that a test starts, reads the address of, and stops. */
final class Server implements AutoCloseable {
  private final Process process;
  private final Path log;

  Server(ProcessBuilder program, Path log) throws IOException {
    this.log = log;
    this.process = program.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  /** Waits until the program has printed a match. */
  Matcher await(String regex) throws IOException, InterruptedException {
    for (int tries = 0; tries < 3000 && process.isAlive(); tries++) {
      Matcher match = Pattern.compile(regex).matcher(Files.readString(log));
      if (match.find()) {
        return match;
      }
      Thread.sleep(100);
    }
    return fail("Never printed %s:%n%s", regex, Files.readString(log));
  }

  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroy();
    process.onExit().completeOnTimeout(process, 30, TimeUnit.SECONDS).join().destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
