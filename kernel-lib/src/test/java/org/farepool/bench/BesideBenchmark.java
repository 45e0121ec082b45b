package org.farepool.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Whole {@code simulate} processes of this checkout beside those of an older jar, in 1 GB of heap.
 * Run it from the checkout's root, with {@code -p older=JAR}.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
@Fork(1)
public class BesideBenchmark {
  private static final Path CACHE = Path.of("kernel-lib/target/bench/cache");
  private static final String PEAK =
      " --window 18:00-19:00 --vehicles 600 --policy trained --abandonment-cost 10 --discount-low 0.05";

  @Param({"day", "peak", "evening"})
  public String run;

  /**
   * The older jar; {@code ./farepool}; the same with no saved index, as on a first run; and this
   * checkout's jar with the older one's flags. Without an older jar, the first is this one too.
   */
  @Param({"older", "launcher", "launcher-first", "jar"})
  public String start;

  @Param("kernel-lib/target/farepool.jar")
  public String older;

  /** The flags that name the whole day. */
  @Param("--city manhattan-day8")
  public String manhattan;

  @Setup(Level.Iteration)
  public void forgetIndexes() throws IOException {
    Path indexes = CACHE.resolve("indexes");
    if (start.equals("launcher-first") && Files.exists(indexes)) {
      try (Stream<Path> files = Files.list(indexes)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
    }
  }

  @Benchmark
  public void simulate() throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    if (start.startsWith("launcher")) {
      command.add("./farepool");
    } else {
      String jar = start.equals("older") ? older : "kernel-lib/target/farepool.jar";
      command.addAll(List.of(Processes.JAVA, "-XX:-UsePerfData", "-XX:+UseSerialGC", "-jar", jar));
    }
    String flags =
        switch (run) {
          case "day" -> manhattan + " --vehicles 2000 --policy lookahead";
          case "peak" -> manhattan + PEAK;
          case "evening" -> "--city chengdu-like --policy rgds";
          default -> throw new IllegalArgumentException("There is no run " + run + ".");
        };
    command.addAll(List.of(("simulate " + flags).split(" ", -1)));
    var process = new ProcessBuilder(command);
    process.environment().remove("FAREPOOL_JAVA_OPTS");
    process.environment().put("JDK_JAVA_OPTIONS", "-Xmx1g");
    process.environment().put("JAVA_HOME", System.getProperty("java.home"));
    process.environment().put("FAREPOOL_CACHE", CACHE.toString());
    Processes.run(process);
  }
}
