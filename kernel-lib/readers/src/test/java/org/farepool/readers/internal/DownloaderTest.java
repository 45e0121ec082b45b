package org.farepool.readers.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.farepool.Progress;
import org.farepool.Shared;
import org.farepool.city.City;
import org.farepool.city.ReadOptions;
import org.farepool.city.Roads;
import org.farepool.city.internal.Findings;
import org.farepool.internal.Checksums;
import org.farepool.internal.TextFiles;
import org.farepool.readers.internal.common.ReadSettings;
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
                  false,
                  "Free.")),
          "",
          "",
          "",
          Map.of());

  private final Map<String, byte[]> served = new ConcurrentHashMap<>();
  private final Queue<Integer> statuses = new ConcurrentLinkedQueue<>();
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
          Integer status = statuses.poll();
          if (status != null) {
            exchange.getResponseHeaders().add("Location", "/moved");
            exchange.getResponseHeaders().add("Retry-After", "0");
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
    return new Downloader(new ReadSettings(options.asMap()), Progress.silent()).fetch(TOWN);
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
    String sha256 = Checksums.sha256("id,time,origin,destination\n1,60,2,1\n2,60,2,1\n");
    var flows = new Catalogue.Source("a/b", "c", "flows", 99, sha256, true, "");
    Path folder = ManhattanDays.convert(cache, flows, new Findings());
    City city = City.read(folder);
    assertThat(Town.trips(city)).containsExactly("1 60.0 2 1", "2 60.0 2 1");
    assertThat(city.roads().fastestSeconds(0, 1)).isCloseTo(20, within(0.01));
    assertThat(city.roads().fastestSeconds(1, 0)).isCloseTo(111.2 / 4.8, within(0.05));
    assertThat(folder.resolve("speed-profile.csv")).content().contains("\n4,2");
    for (String wrong : List.of("Flows:1-1\n0,1,3.0\n", "<html>,a,b")) {
      Town.write(cache.resolve("flows"), wrong);
      assertThatThrownBy(() -> ManhattanDays.convert(cache, flows, new Findings()))
          .hasMessageContaining("checksum");
    }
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
            file.converted()
                ? flowsOf(city.name().replace("manhattan-", ""))
                : Files.readAllBytes(Shared.path("data/upstream/" + file.name())));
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
    for (String day : List.of("day2", "day3", "day7", "day8")) {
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

  /** A file of flows made back from a converted day, with the first place that is at each node. */
  private static byte[] flowsOf(String day) throws IOException {
    Path days = Shared.path("data/cities/manhattan-days");
    Roads roads = City.read(days).roads();
    var ignored =
        Set.of(
            Files.readString(Shared.path("data/upstream/ignorezonelist.txt"))
                .strip()
                .split("\\s+"));
    var placeOfNode = new HashMap<String, String>();
    for (String line : Files.readAllLines(Shared.path("data/upstream/zone_latlong.csv"))) {
      String[] row = line.split(",", -1);
      double x = Double.parseDouble(row[1]);
      double y = Double.parseDouble(row[2]);
      int node = roads.nearestNode(x, y);
      if (!ignored.contains(row[0])) {
        placeOfNode.putIfAbsent(roads.nodeId(node), row[0]);
      }
    }
    var flows = new StringBuilder();
    String time = "";
    for (String line : TextFiles.read(days.resolve(day + ".csv.gz")).lines().skip(1).toList()) {
      String[] row = line.split(",", -1);
      flows.append(row[1].equals(time) ? "" : "Flows:" + Integer.parseInt(row[1]) / 60 + "-\n");
      flows.append(placeOfNode.get(row[2]) + "," + placeOfNode.get(row[3]) + ",1\n");
      time = row[1];
    }
    return flows.toString().getBytes(StandardCharsets.UTF_8);
  }
}
