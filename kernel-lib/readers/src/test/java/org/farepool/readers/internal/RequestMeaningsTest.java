package org.farepool.readers.internal;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.farepool.city.City;
import org.farepool.city.ReadOptions;
import org.farepool.city.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Columns and options that change what a row of requests stands for. */
class RequestMeaningsTest {
  @TempDir Path folder;

  private City read(String text, String... options) {
    return City.read(Town.FOLDER, Town.write(folder.resolve("r.csv"), text), Town.options(options));
  }

  @Test
  void theReportGivesEachRoleItsColumnAndUnit() {
    assertThat(
            read("origin,destination,time\n101,105,960", "time-unit", "minutes").report().notes())
        .anyMatch(note -> note.contains("time=time (minutes), origin=origin (node ids)"))
        .anyMatch(note -> note.contains("length=length_m (metres)"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"540", "00:09:00"})
  void aDurationGivesWayToTheTimeOfPickup(String duration) {
    City city =
        read("time,pickup_time,origin,destination\n" + duration + ",2024-03-14 16:05,101,105");
    assertThat(Town.trips(city)).containsExactly("1 57900.0 101 105");
    assertThat(city.report().warnings())
        .singleElement()
        .asString()
        .contains("pickup_time and time");
  }

  @Test
  void aCountRepeatsItsRowAndEveryRequestIsCounted() {
    City city =
        read(
            "time,origin,destination,count\n16:00,101,105,3.0\n16:00,101,999,4\n16:00,101,105,0\n16:00,101,105,-1");
    assertThat(city.requests()).extracting(Request::id).containsExactly("1", "1/2", "1/3");
    assertThat(city.report().dropped())
        .isEqualTo(Map.of("unknown node", 4L, "count of zero", 1L, "unreadable count", 1L));
    assertThatThrownBy(() -> read("time,origin,destination,count\n16:00,101,105,1e15"))
        .hasMessageContainingAll("line 2", "limit of 100000000");
  }

  @Test
  void aLaterPickupStartsTheRequest() {
    City city =
        read(
            "rq_time,start,end,earliest_pickup_time\n100,101,105,1900\n200,101,105,\n300,101,105,0");
    assertThat(city.requests())
        .extracting(Request::timeSeconds)
        .containsExactly(200.0, 300.0, 1900.0);
    assertThat(
            read("time,start,end,earliest_pickup_time\n2024-03-14 23:50,101,105,00:20").requests())
        .extracting(Request::timeSeconds)
        .containsExactly(1200.0);
  }

  @Test
  void partiesTakeSeats() {
    String text =
        "time,origin,destination,passenger_count\n1,101,105,3\n2,101,105,0\n3,101,105,\n4,101,105,x";
    assertThat(read(text).requests()).extracting(Request::seats).containsExactly(1, 1, 1, 1);
    City parties = read(text, "parties", "true");
    assertThat(parties.requests()).extracting(Request::seats).containsExactly(3, 1, 1);
    assertThat(parties.report().dropped()).containsOnlyKeys("unreadable number of passengers");
    assertThatThrownBy(() -> read("time,origin,destination\n1,101,105", "parties", "true"))
        .hasMessageContaining("passengers=");
  }

  @Test
  void aFilterNeedsOneValueOfEachColumn() {
    Path file =
        Town.write(
            folder.resolve("r.csv"),
            "id,time,start,end,Mode,firm\na,1,101,105,DRT,2.0\nb,1,101,105,taxi,2\nc,1,101,105,walk,2\nd,1,101,105,drt,3");
    City city =
        City.read(
            Town.FOLDER,
            file,
            ReadOptions.defaults().filter("mode", "drt", "taxi").filter("firm", "2"));
    assertThat(city.requests()).extracting(Request::id).containsExactly("a", "b");
    assertThat(city.report().dropped()).isEqualTo(Map.of("left out by the filter", 2L));
    assertThat(city.report().warnings()).isEmpty();
    assertThatThrownBy(
            () -> City.read(Town.FOLDER, file, ReadOptions.defaults().filter("kind", "x")))
        .hasMessageContainingAll("kind", "firm");
  }

  @Test
  void spreadTimesFillTheirSpanAndFollowTheSeed() {
    String text = "time,origin,destination,count\n16:00,101,105,2000";
    List<Request> spread = read(text, "spread-seconds", "900").requests();
    assertThat(spread).allMatch(r -> r.timeSeconds() >= 57_600 && r.timeSeconds() < 58_500);
    assertThat(spread.get(500).timeSeconds()).isCloseTo(57_600 + 225, within(30.0));
    assertThat(spread.get(1500).timeSeconds()).isCloseTo(57_600 + 675, within(30.0));
    assertThat(read(text, "spread-seconds", "900").requests()).isEqualTo(spread);
    assertThat(read(text, "spread-seconds", "900", "draw-seed", "2").requests())
        .isNotEqualTo(spread);
  }

  /** Nodes 0 to 5 on a line, 100 m apart. */
  private City inZones(String zones, String trips) {
    Town.write(
        folder.resolve("nodes.csv"), "id,x,y\n0,0,0\n1,100,0\n2,200,0\n3,300,0\n4,400,0\n5,500,0");
    Town.write(folder.resolve("edges.csv"), "from,to\n0,1\n1,2\n2,3\n3,4\n4,5");
    Town.write(folder.resolve("requests.csv"), "time,PULocationID,DOLocationID,count\n" + trips);
    return City.read(
        folder, Town.options("two-way", "true").zones(Town.write(folder.resolve("zones"), zones)));
  }

  private static String ring(int from, int to) {
    return "[[%s,-9],[%s,-9],[%s,9],[%s,9],[%s,-9]]".formatted(from, to, to, from, from);
  }

  private static String zone(int id, String rings) {
    return "{\"properties\": {\"OBJECTID\": 9, \"LocationID\": %s}, \"geometry\": {\"type\": \"Polygon\", \"coordinates\": [%s]}}"
        .formatted(id, rings);
  }

  @Test
  void endsAreDrawnAmongTheNodesOfPolygons() {
    String zones =
        "{\"features\": [%s, %s, %s, %s]}"
            .formatted(
                zone(1, ring(-50, 250) + "," + ring(90, 110)),
                zone(2, ring(250, 350)),
                zone(2, ring(450, 550)),
                zone(3, ring(9000, 9900)));
    City city = inZones(zones, "16:00,1,2.0,400\n17:00,01,1,50\n18:00,1,3,1\n18:00,7,1,1");
    assertThat(
            city.requests().stream().map(r -> r.origin() + "-" + r.destination()).collect(toSet()))
        .containsExactlyInAnyOrder("0-3", "0-5", "2-3", "2-5", "0-2", "2-0");
    assertThat(city.requests().stream().filter(r -> r.destination() == 3).count())
        .isBetween(165L, 235L);
    assertThat(city.report().dropped())
        .isEqualTo(Map.of("unknown zone", 1L, "too far from the roads", 1L));
    assertThat(city.report().notes()).anyMatch(note -> note.contains("drawn, not observed"));
    assertThat(
            inZones(
                    zones.replace("550", "560"),
                    "16:00,1,2.0,400\n17:00,01,1,50\n18:00,1,3,1\n18:00,7,1,1")
                .checksums())
        .isNotEqualTo(city.checksums());
  }

  @Test
  void pointsStandForTheirNearestNodes() {
    City city = inZones("zone_id,x,y\nA,10,5\nA,90,5\nB,480,5", "16:00,A,B,40");
    assertThat(
            city.requests().stream().map(r -> r.origin() + "-" + r.destination()).collect(toSet()))
        .containsExactlyInAnyOrder("0-5", "1-5");
    assertThatThrownBy(() -> inZones("zone_id,x,y\nA,1e6,1e6", "16:00,A,A,1"))
        .hasMessageContaining("No zone");
  }
}
