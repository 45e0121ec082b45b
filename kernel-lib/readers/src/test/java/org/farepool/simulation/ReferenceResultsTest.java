package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.LongStream;
import org.farepool.Shared;
import org.farepool.city.City;
import org.farepool.internal.table.TextTable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fixed discounts on real cities, against an independent simulator's means. */
class ReferenceResultsTest {
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"chengdu, 100, 2, 0.3, 3", "shanghai, 100, 4, 0.4, 3", "manhattan, 200, 4, 0.25, 8"})
  void agreesWithTheReference(
      String name, int vehicles, int capacity, double discount, int percent) {
    var simulation =
        Simulation.of(City.read(Shared.path("data/cities/" + name)))
            .vehicles(vehicles)
            .capacity(capacity)
            .policy(Policy.fixed(discount));
    List<Run> runs = LongStream.range(1, 9).mapToObj(seed -> simulation.seed(seed).run()).toList();
    assertThat(runs.get(0).audit().violations()).isEmpty();

    String key = "%s,%s,%s,%s,".formatted(name, vehicles, capacity, discount);
    try (var table =
        TextTable.open(Shared.path("data/cities/fixed-discount-reference.csv"), "city")) {
      do {
        assertThat(table.next()).as("a row for " + key).isTrue();
      } while (!table.rowText().replace(" ", "").startsWith(key));
      assertThat(runs.stream().mapToDouble(Run::revenuePerVehicle).sum() / runs.size())
          .isCloseTo(table.number(table.column("revenue_per_vehicle")), withinPercentage(percent));
      assertThat(runs.stream().mapToDouble(Run::serviceRate).sum() / runs.size())
          .isCloseTo(table.number(table.column("service_rate")), withinPercentage(percent));
    }
  }
}
