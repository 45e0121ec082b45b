package org.farepool.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.farepool.internal.table.CsvOutput;

/** A synthetic street grid with requests around its middle, as a temporary city folder. */
final class GridCity implements AutoCloseable {
  final Path folder;
  private final Random random = new Random(1);
  private final int rows;
  private final int columns;
  private final int nodesPerBlock;
  private final double gapM;

  /** Streets meet at every so many nodes; with 1, every node is a crossing. */
  GridCity(int rows, int columns, int nodesPerBlock, double gapM) throws IOException {
    this.rows = rows;
    this.columns = columns;
    this.nodesPerBlock = nodesPerBlock;
    this.gapM = gapM;
    folder = Files.createTempDirectory("synthetic-grid");
    var nodes = new CsvOutput("id", "x", "y");
    var edges = new CsvOutput("from", "to", "length_m", "travel_time_s");
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        if (isNode(row, column)) {
          nodes.row(id(row, column), 500_000 + gapM * column, 4_000_000 + gapM * row);
          for (int[] before : new int[][] {{row - 1, column}, {row, column - 1}}) {
            if (isNode(before[0], before[1])) {
              double lengthM = Math.rint(10 * gapM * (1 + 0.3 * random.nextDouble())) / 10;
              double seconds = Math.rint(10 * lengthM / (3 + 4 * random.nextDouble())) / 10;
              edges.row(id(row, column), id(before[0], before[1]), lengthM, seconds);
              edges.row(id(before[0], before[1]), id(row, column), lengthM, seconds);
            }
          }
        }
      }
    }
    nodes.save(folder.resolve("nodes.csv"));
    edges.save(folder.resolve("edges.csv"));
  }

  /**
   * Writes requests whose origins spread by some distance around the middle, and their ends by
   * another.
   */
  void request(int count, IntToDoubleFunction seconds, double spreadM, double tripM) {
    var requests = new CsvOutput("id", "time", "origin", "destination");
    for (int i = 0; i < count; i++) {
      int[] origin = near(new int[] {rows / 2, columns / 2}, spreadM);
      int[] end = near(origin, tripM);
      requests.row("r" + i, seconds.applyAsDouble(i), id(origin[0], origin[1]), id(end[0], end[1]));
    }
    requests.save(folder.resolve("requests.csv"));
  }

  private int[] near(int[] centre, double spreadM) {
    while (true) {
      int row = centre[0] + (int) Math.round(spreadM / gapM * random.nextGaussian());
      int column = centre[1] + (int) Math.round(spreadM / gapM * random.nextGaussian());
      if (isNode(row, column) && (row != centre[0] || column != centre[1])) {
        return new int[] {row, column};
      }
    }
  }

  private boolean isNode(int row, int column) {
    boolean isInside = row >= 0 && row < rows && column >= 0 && column < columns;
    return isInside && (row % nodesPerBlock == 0 || column % nodesPerBlock == 0);
  }

  private int id(int row, int column) {
    return row * columns + column;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
