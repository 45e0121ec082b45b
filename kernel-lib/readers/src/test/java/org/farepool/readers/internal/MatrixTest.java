package org.farepool.readers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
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
        ",origin,1,2|0,1,0,12.5|1,2,3,0",
        "Unnamed: 0,zone,1.0,2.0|0,1,0,12.5|1,2,3,0",
        "\"from\" \"X1\" \"X2\"|\"1\" 1 0 12.5|\"2\" 2 3 0",
        ",trips,trips,trips|destination,1,2,All|origin,,,|1,,12.5,12.5|2,3,,3|All,3,12.5,15.5",
        "Sum of trips,Column Labels,,|Row Labels,1,2,Grand Total|1,,12.5,12.5|2,3,,3|Grand Total,3,12.5,15.5",
        "origin,destination,hour,trips|1,2,7,12.5|2,1,7,3|2,1,17,40",
        "origin,destination,slot,trips|1,2,07:00-08:00,12.5|2,1,07:00-08:00,3|2,1,08:00-10:00,9",
        "$OR;D2|* From-Time To-Time|7.00 8.00|* Factor|0.50|1 2 25|  2\t1 6.00|$NAMES|1 \"Old Town\"",
        "$VMR|* vehicle type|4|7.00 8.00|1.00|* zones|2|1|2|* 1|0|12.5|* 2|3 0",
        "$ON;D3|1 2 12.5|2 1 3",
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
        "o,1,2|1,0,1|2,1,0||PM|o,1,2|1,0,3|2,4,0 # zone \"1\" twice",
        "period,origin,1,2|AM,1,0,1|AM,2,1,0|PM,1,0,3|PM,2,4,0 # zone \"1\" twice",
        ",n,n,km,km|d,1,2,1,2|o,,,,|1,0,1,0,5|2,1,0,5,0 # zone \"1\" twice",
        ",a,b,c|0,1,2,3|1,4,5,6 # found no columns",
        "$V|7.00 8.00|1|2|1 2|0 1 1 # truncated",
        "$O|7.75 8.00|1|1 2 3 # is no time",
        "$E|7.00 8.00 # Save the matrix as",
        "orig,dest,start_t,end_t,q|1,2,0,600,0.02 # q looks like a rate",
        "origin,destination,trips_am,trips_pm|1,2,3,4 # --columns count=trips_am",
        "o,1,2|1,0,3000000|2,3000000,0 # --sample 0.1",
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
        "o,1,2|1,0,NaN|2,20,n/a # 2 cells have a count",
        "Trips to work,1,2|1,0,1|2,2,0 # taken as origins",
        "To/From,1,2|1,0,1|2,2,0 # may mean the columns",
        "origin,destination,when,trips|1,2,AM,3|2,1,PM,4 # --filter when=AM",
        "origin,destination,zweck,trips|1,2,work,3|1,2,shop,4 # --filter zweck=work",
        "origin,destination,h07,h08,total|1,2,3,4,9 # --columns count=h07",
        "origin,destination,early,late,total|1,2,3,4,7 # --columns count=early",
        "origin,destination,trips|1,2,30|2,1,-4 # not a number of 0 or more"
      })
  void warns(String text, String clue) {
    assertThat(read(text, HOUR).report().warnings()).anyMatch(w -> w.contains(clue));
  }

  private static List<String> pairs(City city) {
    return Town.trips(city).stream().map(trip -> trip.split(" ", 3)[2]).sorted().toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "origin,103,104|101,2,0|102,0,1",
        "destination,101,102|103,2,0|104,0,1",
        "D\\O,101,102|103,2,0|104,0,1",
        "DOLocationID,101,102|103,2,0|104,0,1",
        ",n,n|origin,101,102|destination,,|103,2,0|104,0,1",
        "Sum of n,origin,|Row Labels,101,102|103,2,0|104,0,1",
        ",,101,102,103,104|Destination,103,2,0,0,0|,104,0,1,0,0",
        ",From,|,101,102|103,2,0|104,0,1",
        ",dest_zone,101,102|0,103,2,0|1,104,0,1"
      })
  void theCornerSaysWhichSideHasTheOrigins(String text) {
    assertThat(pairs(read(text, Town.options("window", "7-8"))))
        .containsExactly("101 103", "101 103", "102 104");
  }

  @Test
  void statedHoursNeedNoWindow() {
    ReadOptions none = ReadOptions.defaults();
    assertThat(read("$O|6.30 6.45|1|101 103 50", none).requests())
        .hasSize(50)
        .allMatch(r -> r.timeSeconds() >= 23_400 && r.timeSeconds() < 24_300);
    assertThat(read("origin,destination,hour,trips|101,103,6,2|101,103,17,1", none).requests())
        .extracting(r -> (int) r.timeSeconds() / 3600)
        .containsExactly(6, 6, 17);
  }

  @Test
  void aPeriodThatStartsLateInTheFileIsNoticed() {
    String table = "origin,destination,period,trips" + "|1,2,1,0.1".repeat(1500) + "|2,1,2,1";
    assertThat(read(table, HOUR).report().warnings()).anyMatch(w -> w.contains("period=1"));
    assertThat(read(table, HOUR.with("filter", "period=2")).report().warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"trips", "flow"})
  void fractionsBesideTimesCountInExpectation(String name) {
    String table = "origin,destination,time," + name + "|101,103,07:00,1.25".repeat(800);
    assertThat((double) read(table, ReadOptions.defaults()).requests().size())
        .isCloseTo(1000, within(4 * Math.sqrt(800 * 0.25 * 0.75)));
  }

  @Test
  void aRunNeedsAWindow() {
    assertThatThrownBy(() -> City.read(Town.FOLDER, SQUARE)).hasMessageContaining("--window");
  }
}
