package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpeedProfileTest {
  @TempDir private Path folder;

  private SpeedProfile read(String text) throws IOException {
    return SpeedProfile.read(Files.writeString(folder.resolve("a"), text.replace('|', '\n')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "hour,factor|7,0.5 # 0.5 # 1",
        "hour,speed_factor|7,2 # 2 # 1",
        "Hour;Time factor|7;2 # 0.5 # 1",
        "simulation_time,travel_time_factor|25200,2|36000,1 # 0.5 # 0.5"
      })
  void theHeaderSaysWhatAFactorMultiplies(String text, double atSeven, double atEight)
      throws IOException {
    assertThat(read(text).factors().subList(6, 9)).containsExactly(1.0, atSeven, atEight);
    assertThat(read(text).warningFor(List.of())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {"hour,factor|7,70|8,90 # percent or km/h", "hour,factor|7,1.4|8,1 # time_factor"})
  void unlikelyFactorsAreQuestioned(String text, String clue) throws IOException {
    assertThat(read(text).warningFor(List.of()).orElseThrow()).contains(clue);
  }
}
