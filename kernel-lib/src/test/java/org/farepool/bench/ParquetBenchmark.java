package org.farepool.bench;

import io.airlift.compress.zstd.ZstdCompressor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.farepool.city.City;
import org.farepool.city.ReadOptions;
import org.farepool.internal.table.CsvOutput;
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

/** Takes one hour out of a month of trips by zone, in one row group and packed with zstd. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
@Warmup(iterations = 0)
@Measurement(iterations = 2)
public class ParquetBenchmark {
  private static final int ZONES = 263;
  private static final MessageType SCHEMA =
      MessageTypeParser.parseMessageType(
          """
          message trips {
            optional int64 tpep_pickup_datetime (TIMESTAMP(MICROS,false));
            optional int64 passenger_count;
            optional int32 PULocationID;
            optional int32 DOLocationID;
            optional double fare_amount;
          }""");

  @Param("3000000")
  public int rows;

  private City town;
  private Path trips;
  private Path zones;

  @Setup
  public void writeTrips() throws IOException {
    town = City.named("shanghai-like");
    var random = new SplittableRandom(1);
    var points = new CsvOutput("zone_id", "lon", "lat");
    for (int node = 0; node < town.roads().nodeCount(); node++) {
      points.row(node % ZONES, town.roads().x(node), town.roads().y(node));
    }
    zones = Files.createTempFile("zones", ".csv");
    points.save(zones);
    trips = Files.createTempFile("trips", ".parquet");
    long firstSecond = LocalDate.of(2025, 1, 1).toEpochDay() * 86_400;
    try (var out =
        ExampleParquetWriter.builder(new LocalOutputFile(trips))
            .withConf(new PlainParquetConfiguration())
            .withType(SCHEMA)
            .withWriteMode(ParquetFileWriter.Mode.OVERWRITE)
            .withCodecFactory(new Zstd())
            .withCompressionCodec(CompressionCodecName.ZSTD)
            .build()) {
      for (int row = 0; row < rows; row++) {
        out.write(
            new SimpleGroup(SCHEMA)
                .append(
                    "tpep_pickup_datetime", 1_000_000 * (firstSecond + random.nextInt(31 * 86_400)))
                .append("passenger_count", random.nextLong(1, 5))
                .append("PULocationID", random.nextInt(ZONES))
                .append("DOLocationID", random.nextInt(ZONES))
                .append("fare_amount", random.nextInt(500, 9000) / 100.0));
      }
    }
  }

  @TearDown
  public void deleteTrips() throws IOException {
    Files.delete(trips);
    Files.delete(zones);
  }

  @Benchmark
  public City oneHourOfAMonth() {
    return town.withRequests(
        trips, ReadOptions.defaults().zones(zones).date("2025-01-15").window("18:00", "19:00"));
  }

  /** The library's own codecs are left out of the build. */
  private static final class Zstd
      implements CompressionCodecFactory, CompressionCodecFactory.BytesInputCompressor {
    @Override
    public BytesInput compress(BytesInput page) throws IOException {
      byte[] plain = page.toInputStream().readAllBytes();
      var codec = new ZstdCompressor();
      byte[] packed = new byte[codec.maxCompressedLength(plain.length)];
      return BytesInput.from(
          packed, 0, codec.compress(plain, 0, plain.length, packed, 0, packed.length));
    }

    @Override
    public CompressionCodecName getCodecName() {
      return CompressionCodecName.ZSTD;
    }

    @Override
    public BytesInputCompressor getCompressor(CompressionCodecName name) {
      return this;
    }

    @Override
    public BytesInputDecompressor getDecompressor(CompressionCodecName name) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void release() {}
  }
}
