package org.farepool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Doubtful files, each with a message whose every flag is then tried on that file. */
class AdviceTest {
  private static final Pattern FLAG =
      Pattern.compile(
          "(--(?:parties|fold|all-days|two-way|drop-duplicates)\\b)|(--[a-z-]+) ('[^']*'|\\S*[^\\s.,;])");
  private static final String NODES = "id,lon,lat\n1,10,50\n2,10,50.009\n";
  private static final String METRES = "id,x,y\n1,5000,0\n2,5000,1000\n";
  private static final String EDGES = "from,to\n1,2\n2,1\n";
  private static final String PATHS = "from,to,%s\n1,2,%s\n2,1,%<s\n1,2,%s\n";
  private static final String TRIP = "time,origin,destination\n16:05,1,2\n";

  /**
   * A city folder on two nodes 1 km apart.
   *
   * @param clue picks the message
   * @param result is in the report after the message's first flag
   */
  record Case(
      String clue, String nodes, String edges, String requests, String flags, String result) {
    @Override
    public String toString() {
      return clue + ", then " + result;
    }
  }

  private static Case edges(String clue, String columns, String cells, String result) {
    return new Case(
        clue,
        NODES,
        "from,to,%s\n1,2,%s\n2,1,%s\n".formatted(columns, cells, cells),
        TRIP,
        "",
        result);
  }

  private static Case trips(String clue, String columns, String rows, String result) {
    return new Case(
        clue,
        NODES,
        EDGES,
        "origin,destination," + columns + "\n" + rows.replaceAll("([^|]+)\\|?", "1,2,$1\n"),
        "",
        result);
  }

  static Stream<Case> cases() {
    String places = "time,o_x,o_y,d_x,d_y\n16:05,";
    return Stream.of(
        edges("like miles", "length", "0.6214", " 2.0 km"),
        edges("like kilometres", "length", "1.001", " 2.0 km"),
        edges("times as long", "length", "3283", " 2.0 km"),
        edges("could be the column", "length,dist", "1001,1100", " 2.0 km"),
        edges("Nothing states the unit of speed", "speed", "36", "100 s"),
        edges("not that of cars", "travel_time", "2", "120 s"),
        edges("T and F", "oneway", "T", "2 of 2 directed"),
        edges("not known to be cars", "allowed_uses", "Pkw", "2 of 2 directed"),
        new Case(
            "the column for uses",
            NODES,
            PATHS.formatted("who", "auto", "walk"),
            TRIP,
            "",
            " 2.0 km"),
        new Case(
            "the column for uses",
            NODES,
            PATHS.formatted("allow_car", "1", "0"),
            TRIP,
            "",
            " 2.0 km"),
        new Case(
            "the column for uses",
            NODES,
            PATHS.formatted("allowed", "auto", "bike"),
            TRIP,
            "",
            " 2.0 km"),
        new Case(
            "the column for road_class",
            NODES,
            PATHS.formatted("kind", "primary", "footway"),
            TRIP,
            "",
            " 2.0 km"),
        new Case(
            "the column for oneway",
            NODES,
            "from,to,dir_flag\n1,2,0\n2,1,1\n2,1,1",
            TRIP,
            "",
            "3 of 3 directed"),
        edges("the column for length", "seg_len", "1100", " 2.2 km"),
        edges("the column for travel_time", "drive_time", "90", "90 s"),
        edges("the column for speed", "avg_kph", "36", "100 s"),
        new Case(
            "the column for stop_only",
            "id,lon,lat,kind\n1,10,50,centroid\n2,10,50.009,road",
            EDGES,
            TRIP,
            "",
            "1 nodes are centroids"),
        new Case(
            "none fits",
            METRES,
            "<NUMBER OF LINKS> 2\n1 2 9 10 1 ;\n2 1 9 10 1 ;",
            TRIP,
            "",
            "read as metres"),
        trips("the column for date", "time,Tag", "16:05,2024-03-14|16:05,2024-03-16", "on day 3"),
        trips("the column for count", "time,total_trips", "16:05,3", "kept 3 of 3"),
        trips("the column for earliest", "time,desired_at", "16:05,16:35", "from 16:35:00"),
        trips("the column for passengers", "time,n_persons", "16:05,3", "gives 3 passengers"),
        trips("the column for mode", "time,how", "16:05,taxi|16:06,walk", "names the modes"),
        trips(
            "disagree on the date",
            "time,date",
            "2026-05-01 16:05,2024-03-14",
            "midnight on 2024-03-14"),
        trips("origin-destination table", "volume", "4", "kept 4 of 4, from 07"),
        trips("the column for time", "trips,when", "4,16:05", "16:05:00 to 16:05:00"),
        trips("into periods", "trips,period", "4,AM peak|5,PM", "kept 4 of 9"),
        new Case(
            "ids of nodes",
            NODES,
            EDGES,
            ",1,2\n1,0,2\n2,1,0",
            "",
            "places of the requests are drawn"),
        new Case(
            "hold points",
            NODES,
            EDGES,
            "time,a,b\n16:05,POINT (10 50),POINT (10 50.009)",
            "",
            "kept 1 of 1"),
        edges("for other uses", "allowed_uses", "bus", "2 of 2 directed"),
        new Case("not connected", NODES, "from,to\n1,2\n", TRIP, "", "2 of 2 directed"),
        new Case(
            "Nothing states the unit of the lengths",
            METRES,
            "from_node_id,to_node_id,length\n1,2,1000\n2,1,1000",
            TRIP,
            "",
            " 2.0 km"),
        new Case(
            "coordinates are feet",
            METRES,
            "from,to,length_m\n1,2,305\n2,1,305",
            TRIP,
            "",
            " 0.6 km"),
        new Case(
            "does not state",
            NODES,
            "<NUMBER OF LINKS> 2\n1 2 9 0.6214 1 ;\n2 1 9 0.6214 1 ;",
            TRIP,
            "",
            " 2.0 km"),
        new Case("too far", METRES, EDGES, places + "0,0.5,5000,1000", "", "kept 1 of 1"),
        new Case(
            "look like metres",
            "id,lon,lat,x,y\n1,10,50,5000,0\n2,10,50.009,5000,1000",
            EDGES,
            places + "5000,1,5000,999",
            "",
            "kept 1 of 1"),
        new Case(
            "zone ids", NODES, EDGES, "time,origin_zone,destination_zone\n16:05,1,2", "", "drawn"),
        new Case(
            "could be the column",
            NODES,
            EDGES,
            "Nr.,a,b,time,Start Time\n7,1,2,16:00,16:05",
            "--columns id=1,origin=a,destination=b",
            "16:00:00"),
        trips("may be a duration", "time,Abfahrt (lokal)", "5400,16:05", "16:05:00"),
        trips("runs from", "time", "1605|1742", "16:05:00 to 17:42:00"),
        trips("runs from", "time", "0705|0842", "07:05:00 to 08:42:00"),
        trips("runs from", "time", "965|1062", "16:05:00 to 17:42:00"),
        trips("runs from", "time", "160501|174259", "16:05:01 to 17:42:59"),
        trips("runs only from", "time", "16.25|17.5", "16:15:00 to 17:30:00"),
        trips("milliseconds", "time", "57900000", "16:05:00"),
        trips("Unix time", "time", "1710403500", "16:05:00"),
        trips("in UTC", "time", "2024-03-14T20:05:00Z", "16:05:00"),
        trips("day and month", "time", "03/04/2024 16:05", "2024-04-03"),
        trips("lie on 2 days", "time", "2024-03-14 16:05|2024-03-17 16:05", "kept 1 of 2"),
        trips("across midnight", "time", "23:50|00:10", "23:50:00 to 00:10:00 on day 2"),
        trips("seem rounded", "time,count", "16:15,9|16:30,9", "within the 900 s"),
        trips("repeated as often", "time,count", "16:05,3", "kept 1 of 1"),
        trips("over the limit", "time,count", "16:05,1e9", "kept 1 of 1"),
        trips("the column for count", "time,demand", "16:05,3", "kept 3 of 3"),
        trips("start at their later", "time,earliest_pickup_time", "16:05,16:35", "from 16:05:00"),
        trips("passengers for", "time,passengers", "16:05,3", "take 3 seats"),
        trips("names the modes", "time,Main Mode", "16:05,ride hail|16:06,walk", "kept 1 of 2"),
        trips("id, time and nodes", "time,id", "16:05,a|16:05,a", "kept 1 of 2"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everySuggestedFlagWorks(Case files, @TempDir Path folder) throws IOException {
    Path nodes = Files.writeString(folder.resolve("nodes.csv"), files.nodes());
    Files.writeString(folder.resolve("edges.csv"), files.edges());
    Files.writeString(folder.resolve("requests.csv"), files.requests());
    Cli before =
        inspect(
            folder, files.flags().isEmpty() ? List.of() : List.of(files.flags().split(" ", -1)));
    String all = before.out() + before.err();
    assertThat(all).contains(files.clue());
    String message =
        all.lines().filter(line -> line.contains(files.clue())).findFirst().orElseThrow();
    var reports = new ArrayList<String>();
    for (Matcher flag = FLAG.matcher(message); flag.find(); ) {
      Cli after =
          inspect(
              folder,
              flag.group(1) != null
                  ? List.of(flag.group(1))
                  : List.of(
                      flag.group(2),
                      flag.group(3).replace("'", "").replace("FILE", nodes.toString())));
      assertThat(after.exitCode()).as("%s: %s", flag.group(), after.err()).isZero();
      if (!flag.group().equals("--all-days")) { // Which inspect takes anyway.
        assertThat(after.out()).as(flag.group()).doesNotContain(message);
      }
      reports.add(after.out());
    }
    assertThat(reports).as(message).first().asString().contains(files.result());
  }

  private static Cli inspect(Path folder, List<String> flags) {
    return Cli.run(
        Stream.concat(Stream.of("inspect", "--city", folder.toString()), flags.stream())
            .toArray(String[]::new));
  }
}
