package org.farepool.readers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Set;
import org.farepool.city.City;
import org.farepool.city.ReadOptions;
import org.farepool.city.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Origin-destination tables. */
class MatrixTest {
  private static final Path SQUARE = Town.SAMPLES.resolve("synthetic-matrix.csv");
  private static final ReadOptions HOUR =
      ReadOptions.defaults()
          .zones(Town.SAMPLES.resolve("synthetic-zones.geojson"))
          .window("07:00", "08:00");

  @TempDir private Path folder;

  private City read(String text, ReadOptions options) {
    return City.read(
        Town.FOLDER, Town.write(folder.resolve("od"), text.replace('|', '\n')), options);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "o_zone_id,d_zone_id,volume|1,1,0|1,2,12.5|2,1,3",
        "O;D;Trips|1;2;12,5|2;1;3",
        ",1,2|1,,12.5|2,3,0",
        "Morning||from/to;1;2;Total|1;-;12,5;12,5|2;3;0;3|Total;3;12,5;15,5",
        "\"X1\" \"X2\"|\"1\" 0 12.5|\"2\" 3 0",
        "0,1,2|1,0,12.5|2,3,0",
        "<NUMBER OF ZONES> 2|<TOTAL OD FLOW> 15.5|<END OF METADATA>||~ made up|Origin \t1|  1 : 0.0;  2 :\t1.25e1; |Origin 2|1:3"
      })
  void everyFormGivesTheSameRequests(String text) {
    City city = read(text, HOUR);
    assertThat(Town.trips(city))
        .isEqualTo(Town.trips(read("origin_zone,destination_zone,count|1,2,12.5|2,1,3", HOUR)));
    assertThat(city.requests().size()).isBetween(15, 16);
    assertThat(city.report().warnings()).isEmpty();
    assertThat(city.report().notes()).anyMatch(note -> note.contains("times are drawn"));
  }

  @Test
  void fractionsCountInExpectationAndTimesAreEven() {
    City city =
        read("origin,destination,trips" + "|1,2,0.25".repeat(8000), HOUR.window("23:30", "00:30"));
    // Four standard deviations of a binomial count, and of a mean of uniform times.
    assertThat((double) city.requests().size())
        .isCloseTo(2000, within(4 * Math.sqrt(8000 * 0.25 * 0.75)));
    var times = city.requests().stream().mapToDouble(Request::timeSeconds).summaryStatistics();
    assertThat(times.getMin()).isBetween(84_600.0, 84_630.0);
    assertThat(times.getMax()).isBetween(88_170.0, 88_199.999);
    assertThat(times.getAverage()).isCloseTo(86_400, within(4 * 3600 / Math.sqrt(12 * 2000)));
  }

  @Test
  void aSampleIsPartOfTheWhole() {
    String table = "origin,destination,trips|1,2,3000";
    City sample = read(table, HOUR.sample(0.1, 1));
    assertThat(sample.requests().size()).isBetween(235, 365);
    assertThat(sample.report().requestsRead()).isEqualTo(3000);
    assertThat(Set.copyOf(read(table, HOUR).requests())).containsAll(sample.requests());
  }

  @Test
  void anotherDayDrawsAgainOnTheSameRoads() {
    City first = City.read(Town.FOLDER, SQUARE, HOUR);
    City second = first.day(2);
    City byOption = City.read(Town.FOLDER, SQUARE, HOUR.day(2));
    assertThat(second.roads()).isSameAs(first.roads());
    assertThat(second.requests()).isEqualTo(byOption.requests());
    assertThat(second.report()).hasToString(byOption.report().toString());
    assertThat(second.checksums()).isEqualTo(byOption.checksums()).isNotEqualTo(first.checksums());
    assertThat(second.requests())
        .extracting(Request::timeSeconds)
        .doesNotContainAnyElementsOf(first.requests().stream().map(Request::timeSeconds).toList());
    assertThat(second.day(1).requests()).isEqualTo(first.requests());
    assertThat(City.read(Town.FOLDER).withRequests(SQUARE, HOUR).day(2).requests())
        .isEqualTo(second.requests());
    assertThatThrownBy(() -> City.read(Town.FOLDER, HOUR.day(2)))
        .hasMessageContaining("no other day");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "0,5,3|5,0,2|3,2,0 # found no columns",
        ",1,2,3|1,0,1,1|2,1,0 # truncated",
        "<TOTAL OD FLOW> 9|Origin 1|2 : 4; 3 # out of place"
      })
  void refuses(String text, String clue) {
    assertThatThrownBy(() -> read(text, HOUR)).hasMessageContaining(clue);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        ",1,2,3|1,0,1,1|2,1,0,1 # only 2 origins",
        "<TOTAL OD FLOW> 9|Origin 1|2 : 4; # says that it has 9",
        "origin,destination,trips|1,2,30|2,1,-4 # not a number of 0 or more"
      })
  void warns(String text, String clue) {
    assertThat(read(text, HOUR).report().warnings()).anyMatch(w -> w.contains(clue));
  }

  @Test
  void aRunNeedsAWindow() {
    assertThatThrownBy(() -> City.read(Town.FOLDER, SQUARE)).hasMessageContaining("--window");
  }
}
