package org.farepool.study;

import java.nio.file.Path;
import org.farepool.internal.AtomicFiles;
import org.farepool.internal.Draws;
import org.farepool.internal.Json;
import org.farepool.internal.table.CsvOutput;

/** A small grid town with an hour of requests, whose runs take milliseconds. */
public final class Town {
  private static final int SIDE = 7;

  private Town() {}

  /** Writes the town as a city folder. */
  public static Path write(Path folder, int requests) {
    var nodes = new CsvOutput("id", "lon", "lat");
    var edges = new CsvOutput("from", "to", "length_m");
    for (int node = 0; node < SIDE * SIDE; node++) {
      nodes.row(node, lon(node), lat(node));
      if (node % SIDE > 0) {
        edges.row(node, node - 1, 450).row(node - 1, node, 450);
      }
      if (node >= SIDE) {
        edges.row(node, node - SIDE, 460).row(node - SIDE, node, 460);
      }
    }
    var rows =
        new CsvOutput(
            "id", "time", "origin_lon", "origin_lat", "destination_lon", "destination_lat");
    for (int id = 0; id < requests; id++) {
      int from = Draws.index(1, id, SIDE * SIDE);
      int to = (from + 1 + Draws.index(2, id, SIDE * SIDE - 1)) % (SIDE * SIDE);
      rows.row(id, 57_600 + Draws.index(3, id, 3600), lon(from), lat(from), lon(to), lat(to));
    }
    nodes.save(folder.resolve("nodes.csv"));
    edges.save(folder.resolve("edges.csv"));
    rows.save(folder.resolve("requests.csv"));
    return folder;
  }

  /** Writes the town and a study of 16 runs on it into a folder, and returns the study's file. */
  public static Path study(Path folder, String townName) {
    write(folder.resolve(townName), 150);
    Path file = folder.resolve("study.json");
    AtomicFiles.write(
        file,
        "{\"cities\": [%s], \"vehicles\": [4], \"policies\": [\"fixed:0.33\"], \"seeds\": 2}"
            .formatted(Json.write(townName)));
    return file;
  }

  private static double lon(int node) {
    return 10 + 0.004 * (node % SIDE);
  }

  private static double lat(int node) {
    int row = node / SIDE;
    return 10 + 0.004 * row;
  }
}
