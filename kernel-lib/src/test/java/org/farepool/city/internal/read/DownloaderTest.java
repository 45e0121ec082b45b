package org.farepool.city.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.farepool.Progress;
import org.farepool.Shared;
import org.farepool.city.City;
import org.farepool.city.ReadOptions;
import org.farepool.internal.Checksums;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every download here comes from a server of the test's own, on loopback. */
class DownloaderTest {
  private static final byte[] BODY = "id,lon,lat\n".getBytes(UTF_8);
  private static final String ADDRESS = "/someone/town/0123456789/data/nodes.csv";
  private static final Catalogue.Entry TOWN =
      new Catalogue.Entry(
          "town",
          "",
          List.of(
              new Catalogue.Source(
                  "someone/town",
                  "0123456789",
                  "data/nodes.csv",
                  BODY.length,
                  Checksums.sha256(BODY),
                  "Free.")),
          "",
          "",
          Map.of());

  private final Map<String, byte[]> served = new ConcurrentHashMap<>();
  private final AtomicInteger calls = new AtomicInteger();
  @TempDir Path cache;
  private HttpServer server;
  private ReadOptions options;

  @BeforeEach
  void serve() throws IOException {
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          calls.incrementAndGet();
          byte[] body = served.get(exchange.getRequestURI().getPath());
          exchange.sendResponseHeaders(body == null ? 404 : 200, 0);
          exchange.getResponseBody().write(body == null ? new byte[0] : body);
          exchange.close();
        });
    server.start();
    options =
        Town.options(
            "cache",
            cache.toString(),
            "base-url",
            "http://127.0.0.1:" + server.getAddress().getPort());
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private Path fetch() {
    return new Downloader(new Settings(options.asMap()), Progress.silent()).fetch(TOWN);
  }

  @Test
  void downloadsOnceAndAgainIfTheCopyIsSpoilt() {
    served.put(ADDRESS, BODY);
    Path file = fetch().resolve("nodes.csv");
    fetch();
    assertThat(calls).hasValue(1);
    Town.write(file, "spoilt");
    fetch();
    assertThat(file).hasBinaryContent(BODY);
  }

  @Test
  void aBrokenDownloadLeavesNothingBehind() {
    assertThatThrownBy(this::fetch).hasMessageContaining("404");
    served.put(ADDRESS, Arrays.copyOf(BODY, 5));
    assertThatThrownBy(this::fetch).hasMessageContaining("truncated");
    served.put(ADDRESS, new byte[BODY.length]);
    assertThatThrownBy(this::fetch).hasMessageContaining("SHA-256");
    assertThat(cache).isEmptyDirectory();
  }

  @Test
  void offlineTheMessageSaysWhatToPutWhere() throws IOException {
    server.stop(0);
    assertThatThrownBy(this::fetch)
        .hasMessageContainingAll(ADDRESS, cache.resolve("town").toString());
    Town.write(Files.createDirectory(cache.resolve("town")).resolve("nodes.csv"), BODY);
    assertThat(fetch()).isEqualTo(cache.resolve("town"));
  }

  @Test
  void theRealCitiesMatchTheirConvertedCopies() throws IOException {
    for (Catalogue.Entry city : Catalogue.entries()) {
      for (Catalogue.Source file : city.files()) {
        served.put(
            "/" + String.join("/", file.repository(), file.commit(), file.path()),
            Files.readAllBytes(Shared.path("data/upstream/" + file.name())));
      }
    }
    City named = City.named("manhattan", options);
    City converted = City.read(Shared.path("data/cities/manhattan"));
    assertThat(named.roads().roadKm()).isCloseTo(converted.roads().roadKm(), within(0.05));
    assertThat(named.requests()).hasSameSizeAs(converted.requests());
    assertThat(named.report().meanTripKm())
        .isCloseTo(converted.report().meanTripKm(), within(0.005));
    assertThat(named.report().notes()).anyMatch(note -> note.contains("MIT licence"));

    City morning = City.named("chengdu-morning", options);
    assertThat(morning.roads().nodeCount()).isEqualTo(33_609);
    assertThat(morning.report().requestsRead()).isEqualTo(2688);
    assertThat(morning.report().dropped()).containsOnlyKeys("too far from the roads");
  }
}
