package org.farepool.readers.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.farepool.Repository;
import org.farepool.city.City;
import org.farepool.city.ReadOptions;
import org.farepool.internal.TextFiles;

/** The sample town, and ways to write small files about it. */
final class Town {
  static final Path SAMPLES = Repository.path("data/samples");
  static final Path FOLDER = SAMPLES.resolve("synthetic-town");

  private Town() {}

  static String text(String sample) {
    return TextFiles.read(SAMPLES.resolve(sample));
  }

  static ReadOptions options(String... pairs) {
    ReadOptions options = ReadOptions.defaults();
    for (int i = 0; i < pairs.length; i += 2) {
      options = options.with(pairs[i], pairs[i + 1]);
    }
    return options;
  }

  /** Everything about the requests that a simulation depends on. */
  static List<String> trips(City city) {
    return city.requests().stream()
        .map(
            r ->
                "%s %s %s %s"
                    .formatted(
                        r.id(),
                        r.timeSeconds(),
                        city.roads().nodeId(r.origin()),
                        city.roads().nodeId(r.destination())))
        .toList();
  }

  static Path write(Path file, String text) {
    return write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  static Path write(Path file, byte[] bytes) {
    try {
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] gzip(byte[] bytes) {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }
}
