package org.farepool.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Comparator;
import org.farepool.simulation.Simulation;
import org.farepool.simulation.Towns;
import org.farepool.simulation.TrainedPolicy;
import org.junit.jupiter.api.Test;

class TrainingPlotsTest {
  private static final Simulation TOWN = Simulation.of(Towns.random(1, 600, 3600)).vehicles(6);
  private static final TrainedPolicy POLICY = TrainedPolicy.bundled("chengdu-like-100x4");

  @Test
  void aVehicleIsWorthLessWithEachRiderOnBoard() {
    var lines =
        TrainingPlots.valueByLoad(POLICY, TOWN, 9).getSeriesCollection().stream()
            .map(line -> line.getYData()[line.getYData().length - 1])
            .toList();

    assertThat(lines).hasSize(4).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(TrainingPlots.valueMap(POLICY, TOWN, 9).getTitle())
        .isEqualTo("An idle vehicle at 9:00 in town");
  }

  @Test
  void anHourAfterTheRunAndAFileWithNoValuesAreRefused() {
    TrainedPolicy formula =
        TrainedPolicy.read(Path.of("src/test/resources/release-9da3289/policy.json"));

    assertThatThrownBy(() -> TrainingPlots.valueMap(POLICY, TOWN, 18))
        .hasMessageContaining("over before the hour 18");
    assertThatThrownBy(() -> TrainingPlots.valueMap(formula, TOWN, 9))
        .hasMessageContaining("format 1");
  }
}
