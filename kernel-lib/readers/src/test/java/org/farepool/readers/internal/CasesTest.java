package org.farepool.readers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.farepool.InputException;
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

  /** Each row is a network, its requests, options, and a piece of the report. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cut-names | | | 8 directed edges, 4.0 km",
        "gmns-nan/uses | | | 4.0 km",
        "gmns-nan/length | | | 4.0 km",
        "tntp-no-unit-fits | | length-unit miles | 6.4 km",
        "gmns-centroids | gmns-centroids/trips.csv | | trip 2.50 km",
        "edge-direction/direction | edge-direction/trips.csv | | trip 0.50 km",
        "edge-direction/dir_flag | | | oneway=dir_flag",
        "osm-psv/roads.osm | osm-psv/trips.csv | | trip 1.50 km",
        "zones-both-coordinates | zones-both-coordinates/trips.csv | zones zones.csv | trip 0.50 km",
        "town | parquet-int96/trips.parquet | time-zone Europe/Berlin | 18:05:00 to 18:41:33",
        "town | parquet-arrow-types/duration.parquet | | 18:05:00 to 18:41:33",
        "town | parquet-arrow-types/zone.parquet | | 18:05:00 to 18:41:33",
        "town | parquet-arrow-types/duckdb-interval.parquet | | 18:05:00 to 18:41:33",
        "town | parquet-called-damaged/est.parquet | | 3 of 3, from 18:05:00",
        "town | parquet-called-damaged/hadoop-lz4.parquet | | 3 of 3, from 18:05:00",
        "town | parquet-folder/trips.parquet | | 3 of 3",
        "town | ends-in-one-cell/points.parquet | | 3 of 3",
        "town | placeholder-date/trips.csv | date 2024-03-15 | 1 of 3",
        "town | tracts/trips.csv | zones tracts.geojson | 2 of 4",
        "town | zone-row-number/trips.csv | zones to_json.geojson | trip 2.00 km",
        "town | zone-row-number/trips.csv | zones objectid.geojson | id=TAZ2010",
        "town | zone-off-roads/trips.csv | zones zones.geojson | (6 trips)",
        "town | od-table/town_trips.tntp | zones zones.csv window 7-8 | 15 of 15",
        "town | zone-forms/trips.csv | zones shapefile.zip | 1 of 1",
        "town | zone-forms/trips.csv | zones projected.geojson | 1 of 1"
      })
  void publishedForms(String network, String requests, String options, String piece) {
    assertThat(
            read("open/" + network, requests == null ? null : "open/" + requests, options)
                .report()
                .toString())
        .contains(piece);
  }

  /** Each row is requests and zones for the same town, and a piece of the report or the refusal. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "zone-id-choice/trips-new.csv | zone-id-choice/two-numberings.geojson | trip 1.25 km",
        "zone-id-choice/trips-wards.csv | zone-id-choice/wards.geojson | trip 1.00 km",
        "zone-id-choice/trips-tracts.csv | zone-id-choice/tracts.geojson | trip 1.00 km",
        "od-transposed/pivot.csv | zones.csv | a row for each destination",
        "od-transposed/corner.csv | zones.csv | a row for each destination",
        "od-periods/peak.csv | zones.csv | --filter peak=AM",
        "od-periods/wide.csv | zones.csv | am, md, pm",
        "od-periods/hour.csv | zones.csv | 6 of 26",
        "od-cells/na.csv | zones.csv | 1 cells have",
        "od-cells/stacked.csv | zones.csv | twice",
        "od-cells/over-limit.csv | zones.csv | --sample",
        "od-forms/row-numbers.csv | zones.csv | trip 2.19 km",
        "od-forms/pivot.csv | zones.csv | trip 2.19 km",
        "od-forms/list.fma | zones.csv | trip 2.19 km",
        "od-forms/rows.mtx | zones.csv | trip 2.19 km",
        "od-forms/rectangular.csv | od-forms/five-zones.csv | trip 2.88 km",
        "od-timed-fractions/volume.csv | zones.csv | add up to 37.",
        "od-timed-fractions/rates.csv | zones.csv | q looks like a rate",
        "trips.csv | shx-ignored/edited.shp | trip 1.00 km",
        "trips.csv | shx-ignored/gap.shp | trip 1.00 km",
        "trips.csv | shx-ignored/short.shp | 3 shapes, and 2 rows",
        "trips.csv | shapefile-called-damaged/no-dbf.shp | has no no-dbf.dbf",
        "trips.csv | shapefile-called-damaged/two.zip | holds the shapefiles",
        "trips.csv | zip-legacy-name/zones.zip | trip 1.00 km",
        "cpg-ignored/trips.csv | cpg-ignored/zones.shp | trip 1.00 km",
        "trips.csv | prj-refused/mercator.shp | trip 1.00 km",
        "trips.csv | prj-refused/swiss.shp | trip 1.00 km",
        "trips.csv | prj-refused/krovak.shp | trip 1.00 km",
        "trips.csv | prj-refused/soldner.shp | trip 1.00 km"
      })
  void matricesAndZones(String requests, String zones, String piece) {
    String options = "zones " + Shared.path("cases/open-0.2.0/" + zones);
    String said;
    try {
      said =
          read(
                  "open/town",
                  "open-0.2.0/" + requests,
                  options + (requests.startsWith("od-") ? " window 7-8" : ""))
              .report()
              .toString();
    } catch (InputException e) {
      said = e.getMessage();
    }
    assertThat(said).contains(piece);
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
