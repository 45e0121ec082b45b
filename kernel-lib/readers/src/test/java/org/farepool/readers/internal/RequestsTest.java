package org.farepool.readers.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.farepool.city.City;
import org.farepool.city.ReadReport.Place;
import org.farepool.city.Request;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RequestsTest {
  private static final String TEXT = Town.text("synthetic-town/requests.csv");
  private static final String ROWS = TEXT.substring(TEXT.indexOf('\n'));
  private static final List<String> CLEAN = Town.trips(City.read(Town.FOLDER));

  @TempDir Path folder;

  private City read(String text, String... options) {
    return read(text.getBytes(UTF_8), options);
  }

  private City read(byte[] bytes, String... options) {
    return City.read(
        Town.FOLDER, Town.write(folder.resolve("r.csv"), bytes), Town.options(options));
  }

  @Test
  void everyWayOfSavingGivesTheCleanResultInAnyLocale() throws IOException {
    var reversed = new ArrayList<>(ROWS.lines().toList());
    Collections.reverse(reversed);
    String german = TEXT.replace(',', ';').replace('.', ',');
    var twoMembers = new ByteArrayOutputStream();
    twoMembers.write(Town.gzip(TEXT.substring(0, 999).getBytes(UTF_8)));
    twoMembers.write(Town.gzip(TEXT.substring(999).getBytes(UTF_8)));
    List<byte[]> variants =
        List.of(
            ("\ufeff" + TEXT.replace("\n", "\r\n")).getBytes(UTF_8),
            ("\ufeff" + TEXT.replace(',', '\t')).getBytes(UTF_16LE),
            ("Fahrten für März;;\n\n" + german.replace("\n", "\n;;\n")).getBytes("windows-1252"),
            ("订单号,上车时间,上车经度,上车纬度,下车经度,下车纬度" + ROWS).getBytes("GBK"),
            TEXT.toUpperCase(Locale.ROOT).replace(",", " , ").getBytes(UTF_8),
            german.replaceAll("[^;\n]+", "\"$0\"").replace(';', ',').getBytes(UTF_8),
            (TEXT.lines().findFirst().orElseThrow() + "\n" + String.join("\n", reversed))
                .getBytes(UTF_8),
            twoMembers.toByteArray());
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
      for (byte[] variant : variants) {
        assertThat(Town.trips(read(variant))).isEqualTo(CLEAN);
      }
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
    assertThat(CLEAN).hasSize(60).first().asString().startsWith("001 ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "order_id,start_time,origin_lng,origin_lat,dest_lng,dest_lat",
        "trip_id,Trip_Pickup_DateTime,Start_Lon,Start_Lat,End_Lon,End_Lat",
        "request_id,departure_time,o_lon,o_lat,d_lon,d_lat",
        "id,ptime,olng,olat,dlng,dlat",
        "id,started_on,start_location_long,start_location_lat,end_location_long,end_location_lat",
        "id,dep_time,start station longitude,start station latitude,end station longitude,end station latitude",
        "t1.order_id,t1.departure_time,t1.starting_lng,t1.starting_lat,t1.dest_lng,t1.dest_lat"
      })
  void usualNames(String header) {
    assertThat(Town.trips(read(header + ROWS))).isEqualTo(CLEAN);
  }

  @Test
  void exMasRequestsNameNodes() {
    String text =
        ",origin,destination,treq,tdep,ttrav,pax_id\n7,101.0,105,2020-10-02 09:01:45.198411,,0 days 01:32:05,12\n";
    assertThat(Town.trips(read(text))).containsExactly("12 32505.198 101 105");
  }

  @Test
  void otherLayoutsNeedAMapping() {
    String inOrder = "id,time,origin_lon,origin_lat,destination_lon,destination_lat";
    for (String header : List.of("", "id,time,lon,lat,lon,lat", "Trips\nnr,wann,a,b,c,d")) {
      assertThatThrownBy(() -> read(header + ROWS)).hasMessageContaining("--columns");
      City city = read(header + ROWS, "columns", inOrder);
      assertThat(Town.trips(city)).isEqualTo(CLEAN);
      assertThat(city.report().dropped()).isEmpty();
    }
    String weekday = "date,time,origin,destination\nMonday,7,101,105";
    assertThatThrownBy(() -> read(weekday)).hasMessageContainingAll("unreadable time", "date=date");
    assertThat(read(weekday, "columns", "date=-").requests()).hasSize(1);
    String renamed = TEXT.replace("time", "wann");
    assertThat(Town.trips(read(renamed, "columns", "time=Wann"))).isEqualTo(CLEAN);
    assertThatThrownBy(() -> read(renamed, "columns", "time=when"))
        .hasMessageContaining("no such column");
  }

  @Test
  void aMemberOfAZipCanBeNamed() throws IOException {
    Path zip = folder.resolve("trips.zip");
    try (var out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String name : List.of("data/a.csv", "data/b.csv")) {
        out.putNextEntry(new ZipEntry(name));
        out.write((name.endsWith("a.csv") ? TEXT : TEXT.replace("001,", "x,")).getBytes(UTF_8));
      }
    }
    City a = City.read(Town.FOLDER, zip.resolve("a.csv"));
    assertThat(Town.trips(a)).isEqualTo(CLEAN);
    assertThat(a.checksums())
        .isNotEqualTo(City.read(Town.FOLDER, zip.resolve("data/b.csv")).checksums());
    assertThatThrownBy(() -> City.read(Town.FOLDER, zip)).hasMessageContaining("data/b.csv");
  }

  @Test
  void everyRowIsKeptOrCountedWithItsLine() {
    City city =
        read(
            TEXT
                + """
                a,16:00,104.5,30.2
                b,soon,104.5,30.2,104.51,30.21
                c,16:00,,30.2,104.51,30.21
                d,16:00,0,0,104.51,30.21
                e,16:00,104.6,30.2,104.51,30.21
                f,16:00,104.51,30.21,104.51,30.21
                """);
    assertThat(Town.trips(city)).isEqualTo(CLEAN);
    assertThat(city.report().requestsRead()).isEqualTo(66);
    assertThat(city.report().dropped()).hasSize(6).allSatisfy((reason, n) -> assertThat(n).isOne());
    assertThat(city.report().examples().get("unreadable time"))
        .singleElement()
        .asString()
        .startsWith("line 63");
    assertThat(city.report().farEnds()).containsExactly(new Place(104.6, 30.2));
  }

  @Test
  void aNodeThatWasCutOffStandsForItsPlace() {
    String text = "time,origin,destination\n1,204,105\n2,101,105\n3,999,105\n";
    assertThat(read(text).report().dropped())
        .isEqualTo(Map.of("too far from the roads", 1L, "unknown node", 1L));
    assertThat(read(text, "snap-m", "900").requests()).hasSize(2);
  }

  @Test
  void repeatedIdsAreMadeUnique() {
    String text =
        "id,time,origin,destination\n7,2,101,105\n7,1,101,105\n7#2,3,101,105\n7,2,101,105";
    assertThat(read(text).requests())
        .extracting(Request::id)
        .containsExactly("7", "7#3", "7#4", "7#2");
    assertThat(read(text).report().warnings())
        .singleElement()
        .asString()
        .contains("--drop-duplicates");
    assertThat(read(text, "drop-duplicates", "true").report().dropped())
        .isEqualTo(Map.of("duplicate row", 1L));
  }

  @Test
  void theDecimalMarkCanBeStated() {
    assertThat(Town.trips(read("time;origin;destination\n57.900;101;105", "decimal-mark", "comma")))
        .containsExactly("1 57900.0 101 105");
  }

  @Test
  void aFileWithNothingToServeGivesAnEmptyCityAndAWarning() {
    for (String rows : List.of("", "1,101,101")) {
      City city = read("time,origin,destination\n" + rows);
      assertThat(city.requests()).isEmpty();
      assertThat(city.report().warnings()).hasSize(1);
    }
  }

  @Test
  void aSampleIsSeededAndNested() {
    String text = Town.text("synthetic-taxi-trips.csv");
    List<String> fifth = Town.trips(read(text, "fold", "true", "sample", "20%"));
    assertThat(fifth).hasSizeBetween(60, 112);
    assertThat(Town.trips(read(text, "fold", "true", "sample", "0.5"))).containsAll(fifth);
    assertThat(Town.trips(read(text, "fold", "true", "sample", "0.2", "sampleSeed", "2")))
        .isNotEqualTo(fifth);
  }

  @Tag("slow")
  @Test
  void wrongFilesAreRefusedByCause() {
    assertThatThrownBy(() -> read("id,time,o_lat,o_lon,d_lat,d_lon" + ROWS))
        .hasMessageContaining("swapped");
    assertThatThrownBy(() -> read(TEXT.replace(",104.", ",121.")))
        .hasMessageContaining("another city");
    assertThatThrownBy(() -> read(TEXT.replace(",104.", ",5104.")))
        .hasMessageContaining("like metres");
    assertThatThrownBy(
            () ->
                City.read(
                    Town.SAMPLES.resolve("synthetic-town-matsim.xml"),
                    Town.FOLDER.resolve("requests.csv")))
        .hasMessageContainingAll("degrees", "network is in metres");
    assertThatThrownBy(() -> read("pickup_datetime,PULocationID,DOLocationID\n16:00,101,105\n"))
        .hasMessageContaining("zone ids");
    assertThatThrownBy(() -> read("\u00d0\u00cf\u0011\u00e0 and so on".getBytes(ISO_8859_1)))
        .hasMessageContainingAll("Excel", "CSV");
    assertThatThrownBy(() -> read(TEXT, "window", "7-9")).hasMessageContaining("run from 16:0");
    assertThatThrownBy(
            () ->
                read(
                    Town.gzip(("a,b\n" + "\n".repeat(90 << 20)).getBytes(UTF_8)),
                    "columns",
                    "time=a,origin=b,destination=1"))
        .hasMessageContaining("unpacks to over");
  }
}
