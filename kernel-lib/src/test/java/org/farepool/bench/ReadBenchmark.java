package org.farepool.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.farepool.city.City;
import org.farepool.city.ReadOptions;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Streams a taxi file through one hour's window, in a heap smaller than the file. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx128m")
@Warmup(iterations = 0)
@Measurement(iterations = 2)
public class ReadBenchmark {
  @Param("200")
  public int megabytes;

  private City town;
  private Path file;

  @Setup
  public void writeTrips() throws IOException {
    town = City.named("shanghai-like");
    file = Files.createTempFile("trips", ".csv");
    var roads = town.roads();
    try (var out = Files.newBufferedWriter(file)) {
      out.write(
          "pickup_datetime,pickup_longitude,pickup_latitude,dropoff_longitude,dropoff_latitude\n");
      var random = new SplittableRandom(1);
      for (long bytes = 0; bytes < megabytes * 1_000_000L; ) {
        int from = random.nextInt(roads.nodeCount());
        int to = random.nextInt(roads.nodeCount());
        LocalDateTime time =
            LocalDateTime.of(2015, 1, 1, 0, 0).plusSeconds(random.nextInt(31 * 86_400));
        String row =
            time
                + ","
                + roads.x(from)
                + ","
                + roads.y(from)
                + ","
                + roads.x(to)
                + ","
                + roads.y(to)
                + "\n";
        out.write(row);
        bytes += row.length();
      }
    }
  }

  @TearDown
  public void deleteTrips() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public City oneHourOfAMonth() {
    return town.withRequests(file, ReadOptions.defaults().window("16:00", "17:00").fold());
  }
}
