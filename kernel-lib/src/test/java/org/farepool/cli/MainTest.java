package org.farepool.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicLong;
import org.farepool.InputException;
import org.farepool.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  private final StringWriter err = new StringWriter();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lab",
        "test",
        "notebooks",
        "bench",
        "evaluate",
        "price",
        "fit-survey",
        "inspect",
        "simulate",
        "study"
      })
  void everyCommandHasHelp(String command) {
    Cli help = Cli.run(command, "--help");
    assertThat(help.exitCode()).isZero();
    assertThat(help.out()).startsWith("Usage: farepool " + command);
    assertThat(help.err()).isEmpty();
    assertThat(Cli.run("--help").out()).contains("  " + command + " ");
  }

  @ParameterizedTest
  @CsvSource({
    "simulat, Did you mean simulate?",
    "lab --pory, Did you mean --port?",
    "simulate --fleet-size 50, Did you mean --vehicles?",
    "simulate --max-wait=300, Did you mean --patience-seconds?",
    "simulate --numVehicles 5 --max_wait_time 9, Did you mean --vehicles and --patience-seconds?",
    "study a.json --out b --n-jobs 2, Did you mean --threads?",
    "lab --port many, 'many'",
    "lab --port 70000, 0 to 65535"
  })
  void badUsageGetsOneLine(String line, String expected) {
    Cli result = Cli.run(line.split(" ", -1));
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(expected).hasLineCount(1);
  }

  @Test
  void outputThatCannotBeWrittenFailsTheCommand() {
    OutputStream fullDisk =
        new OutputStream() {
          @Override
          public void write(int unused) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    var out = new PrintWriter(new PrintStream(fullDisk, false, UTF_8), true, UTF_8);
    String step = "src/test/resources/release-0.1.0/step.json";
    assertThat(
            Main.run(
                out, new PrintWriter(err), "evaluate", step, "--discounts", "0.3,0.4", "--json"))
        .isEqualTo(1);
    assertThat(err.toString()).contains("disk is full").hasLineCount(1);
  }

  @Test
  void onlyABugShowsAStackTrace() {
    assertThat(explain(new CompletionException(new InputException("Bad.")))).isEqualTo(2);
    assertThat(explain(new UncheckedIOException(new NoSuchFileException("a.csv")))).isEqualTo(2);
    assertThat(explain(new OutOfMemoryError())).isEqualTo(1);
    assertThat(err.toString()).contains("Bad.", "no file a.csv", "-Xmx").hasLineCount(3);

    assertThat(explain(new IllegalStateException("oops"))).isEqualTo(1);
    assertThat(err.toString()).contains("bug", "\tat ");
  }

  @Test
  void progressIsSilentForQuickWorkAndSparingInALog() {
    AtomicLong clock = new AtomicLong();
    Progress progress = new TerminalProgress(new PrintWriter(err), false, clock::get);
    progress.update("Quick", 1, 2);
    progress.update("Quick", 2, 2);
    for (int second = 1; second <= 8; second++) {
      clock.addAndGet(1_000_000_000L);
      progress.update("Slow", second, 8);
    }
    assertThat(err.toString().lines())
        .containsExactly("Slow: 62% (5 of 8), about 3 s left", "Slow: 100% (8 of 8)");
  }

  private int explain(Throwable problem) {
    return Main.explain(problem, new PrintWriter(err));
  }
}
