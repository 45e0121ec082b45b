package org.farepool.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.farepool.city.SampleFiles;
import org.farepool.internal.Json;
import org.farepool.internal.table.TextTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectCommandTest {
  private static final String TOWN = "../data/samples/synthetic-town";
  private static final String TRIPS = "../data/samples/synthetic-taxi-trips.csv";

  @Test
  void accountsForEveryRowAndDrawsTheMap(@TempDir Path folder) {
    Path map = folder.resolve("map.png");
    Cli cli =
        Cli.run(
            "inspect",
            "--network",
            TOWN + ".osm",
            "--requests",
            TRIPS,
            "--window",
            "16:00-20:00",
            "--fold",
            "--json",
            "--map",
            map.toString());
    Json json = Json.parse(cli.out(), "output");
    int dropped = json.get("dropped").fields().values().stream().mapToInt(Json::intValue).sum();
    assertThat(json.get("nodes").intValue()).isEqualTo(63);
    assertThat(json.get("requests").intValue() + dropped).isEqualTo(480);
    assertThat(json.get("firstRequestSeconds").number()).isGreaterThanOrEqualTo(57_600);
    assertThat(json.get("lastRequestSeconds").number()).isLessThan(72_000);
    assertThat(map).isNotEmptyFile();
  }

  @Test
  void manyDaysCanBeInspectedButNotSimulated() {
    assertThat(Cli.run("inspect", "--network", TOWN, "--requests", TRIPS).out())
        .contains("on 3 days");
    Cli simulate = Cli.run("simulate", "--network", TOWN, "--requests", TRIPS);
    assertThat(simulate.exitCode()).isEqualTo(2);
    assertThat(simulate.err()).contains("on 3 days", "--fold");
  }

  @Test
  void aNetworkAloneCanBeInspectedButNotSimulated() {
    assertThat(Cli.run("inspect", "--network", TOWN + ".graphml").out()).contains("63 of 67 nodes");
    assertThat(Cli.run("simulate", "--network", TOWN + ".graphml").err()).contains("no requests");
  }

  @Test
  void givesTheMeanTimeOnlyWhereRoadsHaveTimes() {
    String trips = TOWN + "/requests.csv";
    Json timed =
        Json.parse(
            Cli.run("inspect", "--network", TOWN + "_net.tntp", "--requests", trips, "--json")
                .out(),
            "output");
    // Every link of the sample is driven at 30 km/h.
    assertThat(timed.get("meanTripSeconds").number())
        .isCloseTo(120 * timed.get("meanTripKm").number(), within(0.05));
    assertThat(Cli.run("inspect", "--city", TOWN, "--json").out())
        .doesNotContain("meanTripSeconds");
  }

  @Test
  void aStudyReadsACityAsTheFlagsDo(@TempDir Path folder) throws IOException {
    SampleFiles.copyTo(folder);
    Path study =
        Files.writeString(
            folder.resolve("study.json"),
            """
            {"cities": [{"network": "synthetic-town-gmns", "requests": "synthetic-trips-by-zone.csv",
              "zones": "synthetic-zones.geojson", "zoneColumns": "id=zone_id", "spreadSeconds": 900,
              "drawSeed": 2, "parties": true, "filter": "origin_zone=1,2", "lengthUnit": "feet",
              "speedUnit": "mph", "travelTimeUnit": "seconds", "uses": "car", "onewayLetters": "to-from"}],
             "vehicles": 3, "capacities": 4, "policies": "fixed:0.3", "seeds": 2}""");
    Cli run = Cli.run("study", study.toString(), "--out", folder.resolve("out").toString());
    assertThat(run.exitCode()).as(run.err()).isZero();
    Cli inspect =
        Cli.run(
            "inspect",
            "--json",
            "--filter=origin_zone=1,2",
            "--network=" + folder.resolve("synthetic-town-gmns"),
            "--requests=" + folder.resolve("synthetic-trips-by-zone.csv"),
            "--zones=" + folder.resolve("synthetic-zones.geojson"));
    try (TextTable runs = TextTable.open(folder.resolve("out/runs.csv"), "requests")) {
      assertThat(runs.next()).isTrue();
      assertThat(runs.number(runs.column("requests")))
          .isEqualTo(Json.parse(inspect.out(), "output").get("requests").number());
    }
  }

  @Test
  void badFlagsGetOneMessage() {
    assertThat(Cli.run("inspect", "--city", "atlantis").err()).contains("atlantis", "chengdu-like");
    assertThat(Cli.run("inspect", "--requests", TRIPS).err()).contains("--network");
    assertThat(Cli.run("inspect", "--city", TOWN, "--sample", "20").err()).contains("such as 0.2");
  }
}
