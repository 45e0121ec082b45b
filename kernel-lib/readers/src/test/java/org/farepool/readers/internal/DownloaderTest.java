package org.farepool.readers.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.farepool.Progress;
import org.farepool.Shared;
import org.farepool.city.City;
import org.farepool.city.ReadOptions;
import org.farepool.city.internal.Findings;
import org.farepool.internal.Checksums;
import org.farepool.readers.internal.common.ReadSettings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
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
          "",
          Map.of());

  private final Map<String, byte[]> served = new ConcurrentHashMap<>();
  private final Queue<Integer> statuses = new ConcurrentLinkedQueue<>();
  private final AtomicInteger calls = new AtomicInteger();
  private final Map<String, String> environment = new HashMap<>();
  private volatile String retryAfter = "0";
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
          Integer status = statuses.poll();
          if (status != null) {
            exchange.getResponseHeaders().add("Location", "/moved");
            exchange.getResponseHeaders().add("Retry-After", retryAfter);
            exchange.sendResponseHeaders(status, -1);
            exchange.close();
            return;
          }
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
    return new Downloader(new ReadSettings(options.asMap()), Progress.silent(), environment)
        .fetch(TOWN);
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
    served.put(ADDRESS, "version https://git-lfs.github.com/spec/v1".getBytes(UTF_8));
    assertThatThrownBy(this::fetch).hasMessageContaining("LFS pointer");
    served.put(ADDRESS, "\n<HTML>".getBytes(UTF_8));
    assertThatThrownBy(this::fetch).hasMessageContaining("login page");
    assertThat(cache).isEmptyDirectory();
  }

  @Test
  void followsRedirectsAndWaitsForABusyServerButNotForEver() {
    served.put("/moved", BODY);
    statuses.addAll(Collections.nCopies(4, 503));
    assertThatThrownBy(this::fetch).hasMessageContaining("503, 4 times");
    statuses.addAll(Collections.nCopies(6, 308));
    assertThatThrownBy(this::fetch).hasMessageContaining("redirected");
    statuses.addAll(List.of(503, 308, 429, 302));
    assertThat(fetch().resolve("nodes.csv")).hasBinaryContent(BODY);
  }

  @Test
  void aDayOfFlowsBecomesACity() {
    Town.write(cache.resolve("points.csv"), "1,40.7,-74\n2,40.701,-74\n");
    Town.write(cache.resolve("edges.csv"), "1,1,2\n2,2,1\n");
    Town.write(cache.resolve("week.csv"), "1" + ",10,30".repeat(12) + "\n2" + ",0".repeat(24));
    Town.write(cache.resolve("zone_latlong.csv"), "0,-74,40.7009\n1,-74,40.7001\n2,-74,40.7\n");
    Town.write(cache.resolve("ignorezonelist.txt"), "2 \n");
    Town.write(cache.resolve("flows"), "2\nFlows:0-0\n2,0,1.0\n1,1,1.0\nFlows:1-1\n0,1,2.0\n");
    var flows = new Catalogue.Source("a/b", "c", "flows", 99, "", "");
    Path folder = ManhattanDays.convert(cache, flows, new Findings());
    City city = City.read(folder);
    assertThat(Town.trips(city)).containsExactly("1 60.0 2 1", "2 60.0 2 1");
    assertThat(city.roads().fastestSeconds(0, 1)).isCloseTo(20, within(0.01));
    assertThat(city.roads().fastestSeconds(1, 0)).isCloseTo(111.2 / 4.8, within(0.05));
    assertThat(folder.resolve("speed-profile.csv")).content().contains("\n4,2");
  }

  @Test
  void offlineTheMessageSaysWhatToPutWhere() throws IOException {
    server.stop(0);
    assertThatThrownBy(this::fetch)
        .hasMessageContainingAll(ADDRESS, cache.resolve("town").toString());
    Town.write(Files.createDirectory(cache.resolve("town")).resolve("nodes.csv"), BODY);
    assertThat(fetch()).isEqualTo(cache.resolve("town"));
  }

  @Tag("slow")
  @Test
  void theRealCitiesMatchTheirConvertedCopies() throws IOException {
    for (Catalogue.Entry city : Catalogue.entries()) {
      for (Catalogue.Source file : city.files()) {
        if (!file.name().matches("test_flow_5000_[23].txt")) {
          served.put(
              "/" + String.join("/", file.repository(), file.commit(), file.path()),
              Files.readAllBytes(Shared.path("data/upstream/" + file.name())));
        }
      }
    }
    City named = City.named("manhattan", options);
    City converted = City.read(Shared.path("data/cities/manhattan"));
    assertThat(named.roads().roadKm()).isCloseTo(converted.roads().roadKm(), within(0.05));
    assertThat(named.requests()).hasSameSizeAs(converted.requests());
    assertThat(named.report().meanTripKm())
        .isCloseTo(converted.report().meanTripKm(), within(0.005));
    assertThat(named.report().notes()).anyMatch(note -> note.contains("MIT licence"));

    Path days = Shared.path("data/cities/manhattan-days");
    for (String day : List.of("day7", "day8")) {
      City whole = City.named("manhattan-" + day, options);
      City copy = City.read(days, days.resolve(day + ".csv.gz"));
      assertThat(City.of("", whole.roads(), whole.requests()).checksums())
          .isEqualTo(City.of("", copy.roads(), copy.requests()).checksums());
    }

    City morning = City.named("chengdu-morning", options);
    assertThat(morning.roads().nodeCount()).isEqualTo(33_609);
    assertThat(morning.report().requestsRead()).isEqualTo(2688);
    assertThat(morning.report().dropped()).containsOnlyKeys("too far from the roads");
  }

  @Test
  void waitsAsLongAsItIsAskedOrSaysThatItWillNot() {
    served.put(ADDRESS, BODY);
    for (String wait : List.of("3600", "Fri, 01 Jan 2100 00:00:00 GMT")) {
      retryAfter = wait;
      statuses.add(429);
      assertThatThrownBy(this::fetch).hasMessageContaining("asks for a wait of");
    }
    assertThat(calls).hasValue(2);
    retryAfter = "Sat, 01 Jan 2000 00:00:00 GMT";
    statuses.add(503);
    assertThat(fetch().resolve("nodes.csv")).hasBinaryContent(BODY);
  }

  @Test
  void goesThroughTheProxyAndNamesItWithoutItsPassword() throws Exception {
    try (var proxy = new ServerSocket(0, 5, server.getAddress().getAddress())) {
      var asked =
          new FutureTask<>(
              () -> {
                try (Socket client = proxy.accept()) {
                  var lines =
                      new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
                  List<String> head = lines.lines().takeWhile(line -> !line.isEmpty()).toList();
                  client.getOutputStream().write("HTTP/1.1 403 No\r\n\r\n".getBytes(UTF_8));
                  return head.get(0);
                }
              });
      new Thread(asked).start();
      String target = "127.0.0.1:" + server.getAddress().getPort();
      String place = "127.0.0.1:" + proxy.getLocalPort();
      options = options.with("base-url", "https://" + target);
      environment.put("HTTPS_PROXY", "http://me:sesame@" + place);
      assertThatThrownBy(this::fetch)
          .hasMessageContainingAll(place, "HTTPS_PROXY", "403")
          .hasMessageNotContaining("sesame");
      assertThat(asked.get()).startsWith("CONNECT " + target);
      assertThat(calls).hasValue(0);
    }
  }

  /** Only the choice is asked for, so nothing connects. */
  @Test
  void noProxyExemptsAHostAndThoseUnderIt() {
    var proxies =
        new Proxies(
            Map.of("https_proxy", "gate.invalid:3128", "NO_PROXY", ".a.invalid, b.invalid:443"));
    for (String host : List.of("a.invalid", "x.a.invalid", "B.invalid")) {
      assertThat(proxies.describe(URI.create("https://" + host))).startsWith("No proxy");
    }
    assertThat(proxies.describe(URI.create("https://xa.invalid"))).contains("gate.invalid:3128");
    assertThatThrownBy(
            () ->
                new Proxies(Map.of("HTTPS_PROXY", "a:se same@b"))
                    .describe(URI.create("https://a.invalid")))
        .hasMessageContaining("HTTPS_PROXY")
        .hasMessageNotContaining("same");
  }
}
