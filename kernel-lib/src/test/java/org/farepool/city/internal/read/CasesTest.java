package org.farepool.city.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.farepool.Shared;
import org.farepool.city.City;
import org.farepool.city.ReadOptions;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small files in the layouts of real tools, against their stated results. */
class CasesTest {
  private static City read(String network, String requests, String options) {
    ReadOptions given = Town.options(options == null ? new String[0] : options.split(" ", -1));
    Path roads = Shared.path("cases/" + network);
    return requests == null
        ? City.read(roads, given)
        : City.read(roads, Shared.path("cases/" + requests), given);
  }

  @ParameterizedTest
  @CsvSource({
    "feet, , 4, 2.0",
    "miles, length-unit miles, 4, 2.0",
    "blank, , 4, 2.0",
    "uses, , 8, 4.0",
    "tntp/net.tntp, length-unit km, 4, 2.0",
    "uxsim, , 4, 2.0",
    "minus1, , 4, 2.0",
    "geofabrikB, , 5, 2.5",
    "osm/omv.osm, , 9, 8.6",
    "osm/back.osm, , 9, 8.6",
    "osm/dup.osm, , 8, 7.3",
    "osm/low2.osm.pbf, , 8, 7.3",
    "osm/unk.pbf, , 194, 79.0"
  })
  void networks(String network, String options, int edges, double km) {
    Roads roads = read(network, null, options).roads();
    assertThat(roads.edgeCount()).isEqualTo(edges);
    assertThat(roads.roadKm()).isCloseTo(km, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({
    "matsim/m1.xml, matsim/r.csv, 2.00",
    "osm/bollard.osm, osm/r.csv, 1.83",
    "osm/hist.osh, osm/r.csv, 1.83"
  })
  void trips(String network, String requests, double km) {
    assertThat(read(network, requests, null).report().meanTripKm()).isCloseTo(km, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({
    "duration, , 12, 57652",
    "hhmm, time-unit hhmm, 12, 57600",
    "minutes, time-unit minutes, 12, 57600",
    "hhmmss, time-unit hhmmss, 12, 25252",
    "prebook, , 12, 59452",
    "count, , 198, 57600",
    "modes, filter main_mode=drt, 3, 59548",
    "amod, , 12, 57652",
    "austin, , 12, 57652",
    "citiold, , 12, 57652"
  })
  void requests(String name, String options, int count, double firstSeconds) {
    String file = "requests/" + name + ".csv";
    List<Request> requests = read("grid", file, options).requests();
    assertThat(requests).hasSize(count);
    assertThat(requests.get(0).timeSeconds()).isEqualTo(firstSeconds);
    if (options != null) {
      assertThat(read("grid", file, null).report().warnings())
          .anyMatch(w -> w.contains("--" + options));
    }
  }

  @Test
  void advice() {
    assertThat(read("burst", "burst/rounded.csv", null).report().warnings())
        .anyMatch(w -> w.contains("--spread-seconds 900"));
    assertThat(read("burst", "burst/exact.csv", null).report().warnings()).isEmpty();
    assertThatThrownBy(() -> read("line", "line/zero.csv", null))
        .hasMessageContainingAll("too far from the roads", "--snap-m 900");
    for (String graph : List.of("osmnx/p1.graphml", "osmnx/c1.graphml")) {
      assertThatThrownBy(() -> read(graph, "osmnx/trips.csv", null))
          .hasMessageContaining("--coordinates degrees");
      assertThat(read(graph, "osmnx/trips.csv", "coordinates degrees").requests()).hasSize(2);
    }
  }
}
