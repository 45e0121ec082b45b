package org.farepool.city.internal.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.city.internal.read.Catalogue.Source;
import org.farepool.internal.AtomicFiles;
import org.farepool.internal.Checksums;
import org.farepool.internal.Interrupts;

/** Fetches a catalogue city's files into the cache. Only bytes with the right SHA-256 get there. */
final class Downloader {
  private static final String GITHUB = "https://raw.githubusercontent.com";
  private static final int PATIENCE_MILLIS = 20_000;

  private final String base;
  private final Path cache;
  private final Progress progress;

  Downloader(Settings settings, Progress progress) {
    this.progress = progress;
    base =
        first(settings.text("base-url"), variable("FAREPOOL_BASE_URL"), GITHUB)
            .replaceFirst("/+$", "");
    String caches =
        first(
            variable("XDG_CACHE_HOME"),
            first(variable("HOME"), System.getProperty("user.home")) + "/.cache");
    cache =
        Path.of(first(settings.text("cache"), variable("FAREPOOL_CACHE"), caches + "/farepool"));
  }

  /** The folder that holds the city's verified files. */
  Path fetch(Catalogue.Entry city) {
    Path folder = cache.resolve(city.name());
    for (Source source : missing(city, folder)) {
      System.err.println("Downloading from %s: %s".formatted(base, source.credit()));
      byte[] bytes;
      try {
        bytes = download(source);
      } catch (IOException e) {
        throw unavailable(city, folder, source, e);
      }
      AtomicFiles.write(folder.resolve(source.name()), out -> out.write(bytes));
    }
    return folder;
  }

  private static List<Source> missing(Catalogue.Entry city, Path folder) {
    return city.files().stream()
        .filter(
            source -> {
              Path file = folder.resolve(source.name());
              return !Files.isRegularFile(file) || !Checksums.sha256(file).equals(source.sha256());
            })
        .toList();
  }

  private byte[] download(Source source) throws IOException {
    HttpURLConnection connection = connect(address(source));
    try {
      if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
        throw new IOException("the server answered " + connection.getResponseCode());
      }
      var bytes = new ByteArrayOutputStream();
      try (InputStream in = connection.getInputStream()) {
        byte[] buffer = new byte[1 << 16];
        for (int n = in.read(buffer);
            n >= 0 && bytes.size() <= source.bytes();
            n = in.read(buffer)) {
          Interrupts.check();
          bytes.write(buffer, 0, n);
          progress.update("Downloading " + source.name(), bytes.size(), source.bytes());
        }
      }
      if (bytes.size() < source.bytes()) {
        throw new IOException(
            "it was truncated at %s of %s bytes".formatted(bytes.size(), source.bytes()));
      }
      if (!Checksums.sha256(bytes.toByteArray()).equals(source.sha256())) {
        throw new IOException("its SHA-256 checksum is not the catalogue's");
      }
      return bytes.toByteArray();
    } finally {
      connection.disconnect();
    }
  }

  private HttpURLConnection connect(String address) throws IOException {
    if (!base.matches("(?i)https?://[\\w.:\\[\\]-]+(/[\\w./~%+-]*)?")) {
      throw new InputException(
          "The base address is \"%s\". Give one such as https://host/folder.".formatted(base));
    }
    HttpURLConnection connection;
    try {
      connection = (HttpURLConnection) URI.create(address).toURL().openConnection();
    } catch (IllegalArgumentException e) {
      throw new IOException("its address is not valid", e);
    }
    connection.setConnectTimeout(PATIENCE_MILLIS);
    connection.setReadTimeout(PATIENCE_MILLIS);
    return connection;
  }

  private InputException unavailable(
      Catalogue.Entry city, Path folder, Source failed, IOException cause) {
    String why =
        cause instanceof UnknownHostException ? "the server cannot be found" : cause.getMessage();
    String files =
        missing(city, folder).stream()
            .map(
                source ->
                    "\n  %s from %s%s"
                        .formatted(
                            source.name(),
                            address(source),
                            Files.exists(folder.resolve(source.name()))
                                ? " (the copy there has the wrong checksum)"
                                : ""))
            .collect(Collectors.joining());
    return new InputException(
        "Cannot download %s for %s: %s. Try again, name a mirror with --base-url, or, if you are offline, put these files in %s:%s"
            .formatted(failed.name(), city.name(), why, folder, files),
        cause);
  }

  private String address(Source source) {
    return String.join("/", base, source.repository(), source.commit(), source.path());
  }

  private static String variable(String name) {
    return System.getenv().getOrDefault(name, "");
  }

  private static String first(String... choices) {
    return Arrays.stream(choices).filter(choice -> !choice.isEmpty()).findFirst().orElse("");
  }
}
