package org.farepool.readers.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.city.internal.CacheFolder;
import org.farepool.internal.AtomicFiles;
import org.farepool.internal.Checksums;
import org.farepool.internal.Interrupts;
import org.farepool.internal.Numbers;
import org.farepool.readers.internal.Catalogue.Source;
import org.farepool.readers.internal.common.ReadSettings;

/**
 * Fetches a catalogue city's files into the cache. A file gets there only if its SHA-256 is right.
 */
final class Downloader {
  private static final String GITHUB = "https://raw.githubusercontent.com";
  private static final int PATIENCE_MILLIS = 20_000;
  private static final int MAX_REDIRECTS = 5;
  private static final int MAX_RETRIES = 3;
  private static final double LONGEST_PAUSE_SECONDS = 300;
  private static final Set<Integer> MOVED = Set.of(301, 302, 303, 307, 308);
  private static final Set<Integer> BUSY = Set.of(429, 500, 502, 503, 504);

  private final String base;
  private final Path cache;
  private final Progress progress;
  private final Proxies proxies;
  private String way = "";

  Downloader(ReadSettings settings, Progress progress, Map<String, String> environment) {
    proxies = new Proxies(environment);
    this.progress = progress;
    String given = settings.text("base-url");
    String mirror = given.isEmpty() ? environment.getOrDefault("FAREPOOL_BASE_URL", "") : given;
    base = (mirror.isEmpty() ? GITHUB : mirror).replaceFirst("/+$", "");
    cache =
        settings.text("cache").isEmpty() ? CacheFolder.standard() : Path.of(settings.text("cache"));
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
              return !Files.isRegularFile(file) || !source.sha256().equals(Checksums.sha256(file));
            })
        .toList();
  }

  private byte[] download(Source source) throws IOException {
    HttpURLConnection connection = answered(address(source));
    try {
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
      if (!source.sha256().equals(Checksums.sha256(bytes.toByteArray()))) {
        throw new IOException(diagnose(bytes, source));
      }
      return bytes.toByteArray();
    } finally {
      connection.disconnect();
    }
  }

  private static String diagnose(ByteArrayOutputStream bytes, Source source) {
    String text = bytes.toString(StandardCharsets.ISO_8859_1);
    if (text.startsWith("version https://git-lfs")) {
      return "the server sent a Git LFS pointer in place of the data";
    }
    if (text.substring(0, Math.min(1024, text.length()))
        .matches(
            "(?is)[^\\w<]*(<[?!][^>]*>\\s*)*<(!doctype html|html|head|body|meta|form|script).*")) {
      return "the server sent a web page, such as a login page, in place of the data";
    }
    return bytes.size() < source.bytes()
        ? "it was truncated at %s of %s bytes".formatted(bytes.size(), source.bytes())
        : "its SHA-256 checksum is not the catalogue's";
  }

  /** Follows redirects, and waits for a busy server, until the answer is the file. */
  private HttpURLConnection answered(String first) throws IOException {
    String address = first;
    int redirects = 0;
    int retries = 0;
    while (true) {
      HttpURLConnection connection = connect(address);
      int status = connection.getResponseCode();
      if (status == HttpURLConnection.HTTP_OK) {
        return connection;
      }
      String location = connection.getHeaderField("Location");
      double askedSeconds = askedSeconds(connection);
      connection.disconnect();
      if (MOVED.contains(status) && location != null) {
        if (++redirects > MAX_REDIRECTS) {
          throw new IOException("the server redirected it over %s times".formatted(MAX_REDIRECTS));
        }
        address = redirected(address, location);
      } else if (BUSY.contains(status) && retries < MAX_RETRIES) {
        pause(askedSeconds >= 0 ? askedSeconds : 0.5 * (1 << retries));
        retries++;
      } else {
        throw new IOException(
            "the server answered "
                + status
                + (retries > 0 ? ", %s times".formatted(retries + 1) : ""));
      }
    }
  }

  private static String redirected(String address, String location) throws IOException {
    try {
      String target = URI.create(address).resolve(location).toString();
      if (target.matches("(?i)https?://.+")) {
        return target;
      }
    } catch (IllegalArgumentException e) {
      throw new IOException("the server redirected it to an address that is not valid", e);
    }
    throw new IOException("the server redirected it to something that is no web address");
  }

  /** The wait that a server asks for, in seconds or as a date; NaN if it asks for none. */
  private static double askedSeconds(HttpURLConnection connection) {
    double seconds = Numbers.parse(String.valueOf(connection.getHeaderField("Retry-After")));
    long until = Double.isNaN(seconds) ? connection.getHeaderFieldDate("Retry-After", 0) : 0;
    long now = connection.getHeaderFieldDate("Date", System.currentTimeMillis());
    return until == 0 ? seconds : Math.max(0, (double) (until - now) / 1000);
  }

  private static void pause(double seconds) throws IOException {
    String asked = "the server is busy, and asks for a wait of %s s".formatted(Math.round(seconds));
    if (seconds > LONGEST_PAUSE_SECONDS) {
      throw new IOException(asked);
    }
    if (seconds > 2) {
      System.err.println("Waiting: " + asked + ".");
    }
    try {
      Thread.sleep(Math.round(1000 * seconds));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      Interrupts.check();
    }
  }

  private HttpURLConnection connect(String address) throws IOException {
    if (!base.matches("(?i)https?://[\\w.:\\[\\]-]+(/[\\w./~%+-]*)?")) {
      throw new InputException(
          "The base address is \"%s\". Give one such as https://host/folder.".formatted(base));
    }
    HttpURLConnection connection;
    try {
      way = " " + proxies.describe(URI.create(address));
      connection = proxies.open(URI.create(address));
    } catch (InputException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new IOException("its address is not valid", e);
    }
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout(PATIENCE_MILLIS);
    connection.setReadTimeout(PATIENCE_MILLIS);
    return connection;
  }

  private InputException unavailable(
      Catalogue.Entry city, Path folder, Source failed, IOException cause) {
    String why =
        cause instanceof UnknownHostException
            ? "the host %s cannot be found".formatted(cause.getMessage())
            : cause.getMessage();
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
        "Cannot download %s for %s: %s.%s Try again, name a mirror with --base-url, or, if you are offline, put these files in %s:%s"
            .formatted(failed.name(), city.name(), why, way, folder, files),
        cause);
  }

  private String address(Source source) {
    return String.join("/", base, source.repository(), source.commit(), source.path());
  }
}
