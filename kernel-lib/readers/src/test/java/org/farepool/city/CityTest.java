package org.farepool.city;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.farepool.Repository;
import org.junit.jupiter.api.Test;

class CityTest {
  private static final Path TOWN = Repository.path("data/samples/synthetic-town");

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
  void anotherDayHasOtherRequestsOnTheSameRoads() {
    ReadOptions hour = ReadOptions.defaults().window("17:00", "18:00");
    City first = City.named("chengdu-like", hour);
    City second = first.day(2);
    assertThat(second.roads()).isSameAs(first.roads());
    assertThat(second.requests())
        .isEqualTo(City.named("chengdu-like", hour.day(2)).requests())
        .allMatch(r -> (int) r.timeSeconds() / 3600 == 17 && r.id().startsWith("d2-"));
    assertThat(second.requests().stream().map(Request::origin).limit(50).toList())
        .isNotEqualTo(first.requests().stream().map(Request::origin).limit(50).toList());
    assertThat(second.checksums()).isNotEqualTo(first.checksums());
    assertThat(second.report().notes()).anyMatch(note -> note.contains("day 2"));
    assertThat(second.day(1).checksums()).isEqualTo(first.checksums());
    assertThat(second.day(1).requests()).isEqualTo(first.requests());
    assertThatThrownBy(() -> first.day(0)).hasMessageContaining("from 1");
    assertThatThrownBy(() -> City.read(TOWN).day(2)).hasMessageContaining("not generated");
    assertThatThrownBy(() -> City.read(TOWN, hour.day(2))).hasMessageContaining("not generated");
  }

  @Test
  void theOrderOfRequestsMadeInCodeDoesNotMatter() {
    Roads roads = City.read(TOWN).roads();
    var a = new Request("9", 5, 0, 1);
    var b = new Request("10", 5, 2, 3);
    var c = new Request("11", 1, 4, 5);
    City one = City.of("a", roads, List.of(b, a, c));
    assertThat(one.requests()).containsExactly(c, a, b);
    assertThat(City.of("a", roads, List.of(a, c, b)).checksums()).isEqualTo(one.checksums());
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
  void checksumsOfACityMadeInCodeCoverTimesAndSeats() {
    var plain = Roads.builder(Coordinates.METRES).node("a", 0, 0).node("b", 9, 0).edge("a", "b", 9);
    Roads roads = plain.edge("b", "a", 9).build();
    var one = List.of(new Request("r", 0, 0, 1));
    assertThat(City.of("", roads, one).checksums())
        .containsEntry(
            "content", "d0481dc22678d5d058fb8491ecb2a427c713e31957b9a6bc8544f328397e5023");
    assertThat(City.of("", roads, List.of(new Request("r", 0, 0, 1, 2))).checksums())
        .isNotEqualTo(City.of("", roads, one).checksums());
    assertThat(City.of("", timed(1), one).checksums())
        .isNotEqualTo(City.of("", timed(2), one).checksums());
  }

  private static Roads timed(double seconds) {
    var roads = Roads.builder(Coordinates.METRES).node("a", 0, 0).node("b", 9, 0);
    return roads.edge("a", "b", 9, seconds).edge("b", "a", 9, 1).build();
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
