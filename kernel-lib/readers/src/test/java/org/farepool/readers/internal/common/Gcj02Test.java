package org.farepool.readers.internal.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.farepool.Shared;
import org.farepool.city.City;
import org.farepool.city.ReadOptions;
import org.farepool.city.internal.Place;
import org.farepool.internal.table.CsvOutput;
import org.farepool.internal.table.TextTable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Gcj02Test {
  @Test
  void matchesAPublishedPoint() {
    Place wgs84 = Gcj02.toWgs84(116.41024449916938, 39.91640428150164);
    assertThat(wgs84.x()).isCloseTo(116.404, within(1e-7));
    assertThat(wgs84.y()).isCloseTo(39.915, within(1e-7));
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"chengdu", "shanghai"})
  void shiftedCoordinatesGetAHintAndConvertBack(String name, @TempDir Path folder) {
    Path city = Shared.path("data/cities/" + name);
    var shifted = new CsvOutput("id", "time", "o_lon", "o_lat", "d_lon", "d_lat");
    try (var table = TextTable.open(city.resolve("requests.csv"), "id")) {
      while (table.next()) {
        Place from = Gcj02.fromWgs84(table.number(2), table.number(3));
        Place to = Gcj02.fromWgs84(table.number(4), table.number(5));
        shifted.row(table.text(0), table.text(1), from.x(), from.y(), to.x(), to.y());
      }
    }
    Path file = folder.resolve("gcj.csv");
    shifted.save(file);
    assertThat(City.read(city, file).report().warnings()).anyMatch(w -> w.contains("Try --gcj02"));
    City converted = City.read(city, file, ReadOptions.defaults().with("gcj02", "true"));
    assertThat(converted.requests()).isEqualTo(City.read(city).requests());
  }
}
