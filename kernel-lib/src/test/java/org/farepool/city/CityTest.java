package org.farepool.city;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class CityTest {
  private static final Path TOWN = Path.of("../data/samples/synthetic-town");

  @Test
  void aSyntheticCityTakesAWindowAndSaysWhatItIs() {
    City whole = City.named("shanghai-like");
    City hour = City.named("shanghai-like", ReadOptions.defaults().window("17:00", "18:00"));
    assertThat(hour.requests())
        .containsExactlyInAnyOrderElementsOf(
            whole.requests().stream().filter(r -> (int) r.timeSeconds() / 3600 == 17).toList());
    assertThat(hour.isSynthetic()).isTrue();
    assertThat(hour.checksums()).isNotEqualTo(whole.checksums());
  }

  @Test
  void checksumsFollowWhatShapesTheCity() {
    City town = City.read(TOWN);
    ReadOptions options = ReadOptions.defaults();
    assertThat(town.checksums()).containsOnlyKeys("nodes", "edges", "requests");
    assertThat(City.read(TOWN, options.with("cache", "elsewhere")).checksums())
        .isEqualTo(town.checksums());
    assertThat(City.read(TOWN, options.with("snapM", "400")).checksums())
        .isNotEqualTo(town.checksums());
    assertThat(City.of("a", town.roads(), town.requests()).checksums())
        .isNotEqualTo(City.of("a", town.roads(), town.requests().subList(1, 60)).checksums());
  }

  @Test
  void otherRequestsShareTheRoads() {
    City town = City.read(TOWN);
    City other =
        town.withRequests(
            TOWN.resolveSibling("synthetic-requests-by-node.csv"), ReadOptions.defaults());
    assertThat(other.roads()).isSameAs(town.roads());
    assertThat(other.requests()).isEqualTo(town.requests());
  }

  @Test
  void requestsMadeInCodeAreChecked() {
    Roads roads = City.read(TOWN).roads();
    var request = new Request("a", 0, 0, 1);
    assertThat(City.of("a", roads, List.of(request, new Request("b", 0, 2, 2))).report().dropped())
        .containsOnlyKeys("same origin and destination");
    assertThatThrownBy(() -> City.of("a", roads, List.of(request, request)))
        .hasMessageContaining("Two requests");
    assertThatThrownBy(() -> City.of("a", roads, List.of(new Request("b", 0, 0, 63))))
        .hasMessageContaining("from 0 to 62");
    assertThatThrownBy(() -> ReadOptions.defaults().with("windw", "1-2"))
        .hasMessageContaining("window");
  }
}
