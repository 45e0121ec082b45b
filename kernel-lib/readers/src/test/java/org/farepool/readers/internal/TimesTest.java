package org.farepool.readers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
  @TempDir Path folder;

  /** The kept times of a file with the given ones, which are separated by bars. */
  private List<Double> seconds(String times, String... options) {
    String text = "origin,destination,time\n" + times.replaceAll("([^|]+)\\|?", "101,105,\"$1\"\n");
    Path file = Town.write(folder.resolve("r.csv"), text);
    return City.read(Town.FOLDER, file, Town.options(options)).requests().stream()
        .map(Request::timeSeconds)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "16:05",
        "16:05:00.000",
        "4:05 PM",
        "4:05:00\u202fp.m.",
        "下午4:05",
        "57900",
        "0 days 16:05:00",
        "2024-03-14 16:05:00",
        "2024-03-14T16:05",
        "2024/3/14 16:05",
        "2024年3月14日 16:05:00",
        "2024-03-14T08:05:00Z",
        "2024-03-14 03:05:00-05:00",
        "2024-03-14T16:05:00+0800",
        "2024-03-14 08:05:00 UTC",
        "20240314160500",
        "20240314T160500",
        "14/03/2024 16:05",
        "3/14/24 4:05 PM",
        "14.03.2024, 16:05",
        "14-Mar-2024 16:05",
        "March 14, 2024 4:05 pm",
        "1710403500",
        "1710403500.0",
        "1710403500000",
        "1710403500000000000"
      })
  void everySpellingIsFivePastFour(String time) {
    assertThat(seconds(time + "|" + time, "time-zone", "asia/shanghai"))
        .containsExactly(57_900.0, 57_900.0);
  }

  @Test
  void twelveOClock() {
    assertThat(seconds("12:10 AM|12:10 PM")).containsExactly(600.0, 43_800.0);
  }

  @Test
  void aWindowMayCrossMidnight() {
    assertThat(seconds("01:00|23:00|12:00|02:00|22:00", "window", "22:00 to 02:00"))
        .containsExactly(79_200.0, 82_800.0, 90_000.0);
    String nights = "2024-03-14 01:00|2024-03-14 23:00|2024-03-15 01:30|2024-03-15 23:30";
    assertThat(seconds(nights, "window", "22-2", "date", "2024-03-14"))
        .containsExactly(82_800.0, 91_800.0);
    assertThat(seconds(nights, "window", "22-2", "fold", "true"))
        .containsExactly(82_800.0, 84_600.0, 90_000.0, 91_800.0);
    assertThat(seconds("2024-03-15 00:10|2024-03-14 23:50")).containsExactly(85_800.0, 87_000.0);
  }

  @Test
  void manyDaysNeedAChoice() {
    String days = "2024-03-14 16:00|2024-03-16 17:00";
    assertThatThrownBy(() -> seconds(days)).hasMessageContainingAll("2 days", "--date", "--fold");
    assertThatThrownBy(() -> seconds(days, "window", "16-20")).hasMessageContaining("2 days");
    assertThat(seconds(days, "all-days", "true")).containsExactly(57_600.0, 234_000.0);
    assertThat(seconds(days, "date", "2024-03-16")).containsExactly(61_200.0);
  }

  @Test
  void dayAndMonthAreSettledByAnyRowOrNotGuessed() {
    String open = "03/04/2024 16:00|04/03/2024 17:00";
    assertThatThrownBy(() -> seconds(open))
        .hasMessageContainingAll("day and month", "--date-order");
    assertThat(seconds(open, "date-order", "mdy", "date", "2024-03-04")).containsExactly(57_600.0);
    String late = "1/1/2024 9:00|".repeat(300) + open + "|13/03/2024 18:00";
    assertThat(seconds(late, "date", "2024-03-04")).containsExactly(61_200.0);
    assertThatThrownBy(() -> seconds("13/03/2024 16:00|03/13/2024 16:00"))
        .hasMessageContaining("order");
  }

  @Test
  void numbersThatAreNotSecondsAreNotGuessed() {
    assertThatThrownBy(() -> seconds("1710403500")).hasMessageContaining("--time-zone");
    assertThatThrownBy(() -> seconds("1.7104E+09", "time-zone", "UTC"))
        .hasMessageContaining("rounded");
    assertThatThrownBy(() -> seconds("45365.75|45365.8")).hasMessageContaining("--time-unit");
    assertThatThrownBy(() -> seconds("0.6701|0.6702")).hasMessageContaining("--time-unit");
    assertThatThrownBy(() -> seconds("2024-03-14")).hasMessageContaining("no time of day");
    assertThat(seconds("45365.75", "time-unit", "days", "date", "2024-03-14"))
        .containsExactly(64_800.0);
  }

  @Test
  void offsetsKeepTheirOwnClockUnlessTheyDiffer() {
    assertThat(seconds("2024-03-14T16:00:00+08:00")).containsExactly(57_600.0);
    assertThatThrownBy(() -> seconds("2024-03-14T16:00:00+08:00|2024-03-14T08:00:00Z"))
        .hasMessageContaining("--time-zone");
  }
}
