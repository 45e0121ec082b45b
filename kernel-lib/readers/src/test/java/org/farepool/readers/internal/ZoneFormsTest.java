package org.farepool.readers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.farepool.city.City;
import org.farepool.city.ReadOptions;
import org.farepool.city.Roads;
import org.farepool.internal.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sample town's four zones in each form, against their GeoJSON. */
class ZoneFormsTest {
  private static final Path TRIPS = Town.SAMPLES.resolve("synthetic-trips-by-zone.csv");
  private static final Path GEOJSON = Town.SAMPLES.resolve("synthetic-zones.geojson");
  private static final Path FORMS = Path.of("src/test/resources/zones");

  @TempDir private Path folder;

  private static City read(Path zones) {
    return City.read(Town.FOLDER, TRIPS, ReadOptions.defaults().zones(zones).spreadSeconds(900));
  }

  private City read(String text) {
    return read(Town.write(folder.resolve("zones"), text));
  }

  private static void assertSame(City city) {
    assertThat(Town.trips(city)).isEqualTo(Town.trips(read(GEOJSON)));
    assertThat(city.report().warnings()).isEmpty();
  }

  private static String table(String header, Function<List<String>, String> cell) {
    return Json.read(GEOJSON).get("features").list().stream()
        .map(
            zone ->
                zone.get("properties").get("zone_id").text()
                    + ";"
                    + cell.apply(
                        zone.get("geometry").get("coordinates").list().get(0).list().stream()
                            .map(xy -> xy.list().get(0).text() + " " + xy.list().get(1).text())
                            .toList()))
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"utm.zip", "utm.zip/zones.shp", "utm.parquet"})
  void projectedFiles(String name) {
    assertSame(read(FORMS.resolve(name)));
  }

  @Test
  void anUnpackedShapefileAndADamagedOne() throws IOException {
    for (String name : List.of("zones.shp", "zones.dbf", "zones.prj")) {
      try (var zip = new ZipFile(FORMS.resolve("utm.zip").toFile())) {
        Files.copy(zip.getInputStream(zip.getEntry("town/" + name)), folder.resolve(name));
      }
    }
    Path shp = folder.resolve("zones.shp");
    assertSame(read(shp));
    for (Path part : List.of(folder.resolve("zones.dbf"), shp)) {
      byte[] whole = Files.readAllBytes(part);
      for (int length = 0; length < whole.length - 1; length += 41) {
        Town.write(part, Arrays.copyOf(whole, length));
        assertThatThrownBy(() -> read(shp)).hasMessageContaining("truncated");
      }
      Town.write(part, whole);
    }
  }

  @Test
  void wellKnownText() {
    assertSame(
        read(
            table("zone_id;boundary", corners -> "POLYGON ((" + String.join(",", corners) + "))")));
    assertSame(
        read(
            table(
                "Bezirk_Nr;Umriss",
                corners -> "MultiPolygon Z(((" + String.join(" 0, ", corners) + " 0)))")));
    assertThatThrownBy(
            () -> read(table("zone_id;wkt", corners -> "POLYGON ((" + String.join(",", corners))))
        .hasMessageContainingAll("line 2", "no whole polygon");
  }

  @Test
  void nodesWithTheirZones() throws IOException {
    Roads roads = City.read(Town.FOLDER).roads();
    var pairs = new StringBuilder("node_index,zone_id\n");
    var nodes = new StringBuilder("id,zone_id,lon,lat\n");
    for (int node = 0; node < roads.nodeCount(); node++) {
      String row =
          roads.nodeId(node)
              + ","
              + (1 + (roads.x(node) < 104.514 ? 0 : 1) + (roads.y(node) < 30.212 ? 0 : 2));
      pairs.append(row + "\n");
      nodes.append(row + "," + roads.x(node) + "," + roads.y(node) + "\n");
    }
    assertSame(read(pairs.toString()));
    assertSame(read(pairs.toString().replace("node_index,zone_id", "id,zone")));
    Town.text("synthetic-town/nodes.csv")
        .lines()
        .skip(1)
        .filter(row -> roads.node(row.substring(0, row.indexOf(','))).isEmpty())
        .forEach(row -> nodes.append(row.replaceFirst(",", ",NaN,") + "\n"));
    Town.write(folder.resolve("nodes.csv"), nodes.toString());
    Files.copy(Town.FOLDER.resolve("edges.csv"), folder.resolve("edges.csv"));
    assertSame(City.read(folder, TRIPS, ReadOptions.defaults().spreadSeconds(900)));
  }

  @Test
  void rowNumbersGiveWayOrAreQuestioned() {
    String numbered =
        Town.text("synthetic-zones.geojson")
            .replaceAll(
                "\"properties\": \\{\"zone_id\": (\\d)",
                "\"id\": \"1$1\", \"properties\": {\"zone_id\": $1");
    assertSame(read(numbered.replace("zone_id", "ZoneNum")));
    City doubtful =
        read(numbered.replace("\"id\": \"1", "\"id\": \"").replace("zone_id\": ", "NO\": 1"));
    assertThat(doubtful.report().warnings())
        .singleElement()
        .asString()
        .contains("--zone-columns id=NO");
  }

  /** The zones with other properties, in which # stands for the id. */
  private City withProperties(String properties) {
    return read(
        Town.text("synthetic-zones.geojson")
            .replaceAll("\"zone_id\": (\\d)", properties.replace('\'', '"').replace("#", "$1")));
  }

  @Test
  void theIdIsTheColumnThatHasTheRequestsIds() {
    assertSame(withProperties("'OBJECTID': 7#, 'WARD': '00#'"));
    assertSame(withProperties("'GEOID': '3600#', 'CODE': #, 'BOROUGH': 1"));
    assertSame(withProperties("'label': 'a#', 'Nummer': #"));
    City two = withProperties("'TAZ': 1, 'TAZ_NEW': #");
    assertThat(Town.trips(two)).isEqualTo(Town.trips(read(GEOJSON)));
    assertThat(two.report().warnings())
        .singleElement()
        .asString()
        .contains("id=TAZ or", "id=TAZ_NEW");
    assertThat(withProperties("'TAZ': 5#, 'FID': #").report().warnings())
        .singleElement()
        .asString()
        .contains("may only number the rows");
  }

  @Test
  void twoNumberingsThatBothFitAreNamed() {
    String both =
        Pattern.compile("\"zone_id\": (\\d)")
            .matcher(Town.text("synthetic-zones.geojson"))
            .replaceAll(id -> "$0, \"old\": " + (5 - Integer.parseInt(id.group(1))));
    assertThat(read(both).report().warnings()).singleElement().asString().contains("id=old");
  }

  @Test
  void aZoneThatTheRoadsBarelyTouchIsQuestioned() {
    String wide = Town.text("synthetic-zones.geojson").replace("104.54,", "104.9,");
    assertThat(read(wide).report().warnings())
        .singleElement()
        .asString()
        .contains("almost none of 2 zones", "\"4\" (37 trips)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"type\": \"Topology\", \"arcs\": []} | TopoJSON",
        "{\"features\": [{\"attributes\": {}}]} | Esri JSON",
        "<?xml version=\"1.0\"?><kml></kml> | KML",
        "SQLite format 3 | GeoPackage"
      })
  void otherFormsAreNamedWithALineThatConvertsThem(String text, String name) {
    assertThatThrownBy(() -> read(text)).hasMessageContainingAll(name, "ogr2ogr");
  }
}
