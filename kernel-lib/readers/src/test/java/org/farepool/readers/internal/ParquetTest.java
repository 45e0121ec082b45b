package org.farepool.readers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.farepool.city.City;
import org.farepool.city.ReadOptions;
import org.farepool.city.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files are pandas's, with every codec among their columns; {@code write.py} makes them. */
class ParquetTest {
  static final Path TRIPS = Path.of("src/test/resources/parquet/trips.parquet");

  private static final List<String> KEPT =
      List.of("007 57900.0 101 105", "c 58230.0 103 105", "d 61200.0 104 105");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s",
        "ms",
        "us",
        "ns",
        "zoned",
        "text",
        "clock",
        "clock,date=day",
        "duration",
        "decimal"
      })
  void everyKindOfTime(String column) {
    City city = City.read(Town.FOLDER, TRIPS, Town.options("columns", "time=" + column).parties());
    assertThat(Town.trips(city)).isEqualTo(KEPT);
    assertThat(city.requests()).extracting(Request::seats).containsExactly(2, 1, 3);
    assertThat(city.report().examples().get("unreadable time"))
        .singleElement()
        .asString()
        .startsWith("row 2");
  }

  @Test
  void instantsMoveToTheCitysZone() {
    ReadOptions utc = Town.options("columns", "time=utc");
    assertThat(City.read(Town.FOLDER, TRIPS, utc).report().warnings())
        .anyMatch(w -> w.contains("UTC"));
    assertThat(Town.trips(City.read(Town.FOLDER, TRIPS, utc.timeZone("Asia/Shanghai"))))
        .isEqualTo(KEPT);
  }

  @Test
  void oldTimestampsInNewPages() {
    Path file = TRIPS.resolveSibling("int96.parquet");
    ReadOptions options = Town.options("columns", "time=ns");
    City city = City.read(Town.FOLDER, file, options);
    assertThat(Town.trips(city)).isEqualTo(KEPT);
    assertThat(city.report().warnings()).anyMatch(w -> w.contains("UTC"));
    assertThat(Town.trips(City.read(Town.FOLDER, file, options.timeZone("Europe/Berlin"))))
        .contains("007 61500.0 101 105");
  }

  @ParameterizedTest
  @ValueSource(strings = {"shanghai", "est", "offset", "s", "ms", "us", "ns"})
  void arrowSaysTheZoneAndTheUnit(String column) {
    City city =
        City.read(
            Town.FOLDER,
            TRIPS.resolveSibling("arrow.parquet"),
            Town.options("columns", "time=" + column));
    assertThat(Town.trips(city)).isEqualTo(KEPT);
    assertThat(city.report().warnings()).noneMatch(w -> w.contains("UTC") || w.contains("unit"));
  }

  @Test
  void bytesAreShownInHexadecimal() {
    assertThatThrownBy(
            () ->
                City.read(
                    Town.FOLDER,
                    TRIPS.resolveSibling("arrow.parquet"),
                    Town.options("columns", "time=s,origin=blob")))
        .hasMessageContaining("00ff01");
  }

  @Test
  void aFolderOfPartsIsOneTableWithTheColumnsOfItsSubfolders(@TempDir Path folder)
      throws IOException {
    for (String day : List.of("2024-03-14", "2024-03-15")) {
      Files.copy(TRIPS, Files.createDirectory(folder.resolve("date=" + day)).resolve("part-0"));
    }
    Town.write(folder.resolve("_SUCCESS"), "");
    ReadOptions options = Town.options("columns", "time=clock").date("2024-03-15");
    City city = City.read(Town.FOLDER, folder, options);
    assertThat(Town.trips(city)).isEqualTo(KEPT);
    assertThat(city.report().dropped()).containsEntry("on another date", 3L);
    assertThat(city.report().notes()).anyMatch(note -> note.contains("not used: stops"));
    Files.delete(folder.resolve("date=2024-03-14/part-0"));
    assertThat(City.read(Town.FOLDER, folder, options).checksums()).isNotEqualTo(city.checksums());
    Town.write(folder.resolve("more.csv"), "id");
    assertThatThrownBy(() -> City.read(Town.FOLDER, folder, options))
        .hasMessageContaining("more.csv");
  }

  @Test
  void cellsOfRowsThatAreLeftOutAreSkipped() {
    ReadOptions options =
        Town.options("columns", "time=ms").window("16:10", "18:00").filter("mode", "drt");
    assertThat(Town.trips(City.read(Town.FOLDER, TRIPS, options))).containsExactly(KEPT.get(1));
  }

  @Test
  void aCutOrPackedFileIsNamed(@TempDir Path folder) throws IOException {
    byte[] bytes = Files.readAllBytes(TRIPS);
    Path file = folder.resolve("a");
    assertThatThrownBy(() -> City.read(Town.FOLDER, Town.write(file, Arrays.copyOf(bytes, 999))))
        .hasMessageContaining("is truncated");
    assertThatThrownBy(() -> City.read(Town.FOLDER, Town.write(file, Town.gzip(bytes))))
        .hasMessageContainingAll("Parquet", "Unpack");
  }
}
