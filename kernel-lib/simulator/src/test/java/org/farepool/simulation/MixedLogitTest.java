package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MixedLogitTest {
  private static final Request ANY = new Request("a", 0, 0, 1);

  private static Quote quote(long rider) {
    return new Quote(
        Optional.of(new Offer(20, 0.3, 180, 600, 120)),
        Optional.of(new Offer(20, 0, 240, 600, 0)),
        rider);
  }

  @Test
  void washingtonByHand() {
    double v = 20.5 / 3600;
    double pooled = -14 - v * (180 + 1.085 * 720) - 4.34;
    double solo = -20 - v * (240 + 600);
    double rival = -20 - v * (300 + 600);
    double all = Math.exp(pooled / 10.6) + Math.exp(solo / 10.6) + Math.exp(rival / 10.6);
    MenuChoice.Chances chances = MixedLogit.washington().chances(ANY, quote(1));

    assertThat(chances.pooled()).isCloseTo(Math.exp(pooled / 10.6) / all, within(1e-12));
    assertThat(chances.solo()).isCloseTo(Math.exp(solo / 10.6) / all, within(1e-12));
    assertThat(MixedLogit.washington().surplus(new Quote(quote(1).pooled(), Optional.empty(), 1)))
        .isCloseTo(pooled - rival, within(1e-12));
  }

  /**
   * The surplus of a solo ride that comes 300 s before the rival's gives away the rider's value of
   * time.
   */
  @Test
  void theFourClassesHaveThePublishedMeanAndSpread() {
    double[] values =
        LongStream.range(0, 40_000)
            .mapToDouble(
                rider ->
                    12
                        * MixedLogit.fourClasses()
                            .surplus(
                                new Quote(
                                    Optional.empty(),
                                    Optional.of(new Offer(20, 0, 0, 600, 0)),
                                    rider)))
            .toArray();
    double mean = 0.29 * 16.98 + 0.28 * 14.02 + 0.24 * 26.25 + 0.19 * 7.78;

    assertThat(Arrays.stream(values).average().orElseThrow()).isCloseTo(mean, within(0.1));
    assertThat((double) Arrays.stream(values).filter(v -> v > 26.25 + 5.77).count() / values.length)
        .isCloseTo(0.24 * 0.1587, within(0.004));
    assertThat(
            (double) Arrays.stream(values).filter(v -> Math.abs(v - 14.02) < 1).count()
                / values.length)
        .isCloseTo(0.285, within(0.01));
  }

  @Test
  void ownEstimatesAreReadRecordedAndAudited(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("riders.json"),
            "{\"scale\": 2, \"classes\": [\n{\"valuePerHour\": 12, \"multiplier\": 1.2}]}");
    MixedLogit own = MixedLogit.read(file);
    City town = Towns.random(1, 100, 1000);
    Run run = Simulation.of(town).vehicles(10).policy("fixed:0.2").riders(own).run();
    run.save(folder);

    assertThat(own)
        .isEqualTo(new MixedLogit(List.of(new MixedLogit.Tastes(1, 12, 0, 1.2, 0)), 0, 2, 300));
    assertThat(Run.read(folder).audit(town)).isEqualTo(run.audit()).matches(Audit::passed);
    Files.writeString(file, Files.readString(file).replace("12", "-12"));
    assertThatThrownBy(() -> MixedLogit.read(file))
        .hasMessageContaining("riders.json")
        .hasMessageContaining("line 2")
        .hasMessageContaining("-12");
  }
}
