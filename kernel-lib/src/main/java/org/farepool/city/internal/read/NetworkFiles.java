package org.farepool.city.internal.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.internal.InputFiles;
import org.farepool.internal.TextFiles;
import org.farepool.internal.TextReader;

/** Recognises a network by its content and hands it to the right reader. */
final class NetworkFiles {
  private static final String TABLE = "\\.(csv|tsv|txt)(\\.gz|\\.zip)?";
  private static final String NODES = "(?i)nodes?" + TABLE;
  private static final String EDGES = "(?i)(edges?|links?)" + TABLE;
  private static final String REQUESTS = "(?i)requests" + TABLE;

  private NetworkFiles() {}

  static RawNetwork read(Path path, Reading reading) {
    var network = new RawNetwork(path.toString(), reading);
    if (Files.isDirectory(path)) {
      readFolder(path, network, reading);
      return network;
    }
    String start = start(path);
    if (start.startsWith("\0\0") && start.contains("OSMHeader")) {
      reading.findings().note(Reading.name(path) + ": read as OpenStreetMap PBF.");
      var roads = new OsmRoads(path.toString());
      new OsmPbf(path, roads, reading).read();
      roads.addTo(network, reading.findings());
      reading.findings().input("network", path);
    } else if (start.stripLeading().startsWith("<")) {
      readXml(path, network, reading);
      reading.findings().input("network", path);
    } else {
      readTable(path, network, reading);
    }
    return network;
  }

  /** The requests of a city folder. */
  static Optional<Path> requestsIn(Path folder) {
    return find(folder, REQUESTS);
  }

  static boolean hasTables(Path folder) {
    return find(folder, NODES).isPresent();
  }

  /** FleetPy keeps its tables in a subfolder named base. */
  private static void readFolder(Path path, RawNetwork network, Reading reading) {
    Path folder = hasTables(path) || !hasTables(path.resolve("base")) ? path : path.resolve("base");
    Optional<Path> nodes = find(folder, NODES);
    Optional<Path> edges = namedEdges(folder, reading).or(() -> find(folder, EDGES));
    if (nodes.isEmpty() || edges.isEmpty()) {
      throw new InputException(
          "%s has no %s. A city folder holds nodes.csv, edges.csv and requests.csv; name other files with --network and --requests."
              .formatted(path, nodes.isEmpty() ? "nodes.csv" : "edges.csv"));
    }
    NetworkTables.readNodes(nodes.get(), network, reading);
    NetworkTables.readEdges(edges.get(), false, network, reading);
  }

  /** A table of nodes or of edges finds its partner beside it. */
  private static void readTable(Path file, RawNetwork network, Reading reading) {
    Path folder = file.resolveSibling("");
    Optional<Path> edges = namedEdges(folder, reading);
    if (edges.isEmpty() && Reading.name(file).matches(NODES)) {
      edges = find(folder, EDGES);
    }
    Optional<Path> nodes = edges.isPresent() ? Optional.of(file) : Optional.empty();
    if (nodes.isEmpty() && Reading.name(file).matches(EDGES)) {
      nodes = find(folder, NODES);
    }
    nodes.ifPresent(table -> NetworkTables.readNodes(table, network, reading));
    NetworkTables.readEdges(edges.orElse(file), nodes.isEmpty(), network, reading);
  }

  private static Optional<Path> namedEdges(Path folder, Reading reading) {
    String name = reading.settings().text("edges");
    if (name.isEmpty()) {
      return Optional.empty();
    }
    Path beside = folder.resolve(name);
    return Optional.of(
        Files.exists(beside) || !Files.exists(Path.of(name)) ? beside : Path.of(name));
  }

  private static void readXml(Path file, RawNetwork network, Reading reading) {
    Findings findings = reading.findings();
    try (var xml = new Xml(file, reading)) {
      switch (xml.name()) {
        case "graphml" -> {
          findings.note(Reading.name(file) + ": read as GraphML.");
          new GraphMl(xml, network, reading).read();
        }
        case "network" -> {
          findings.note(Reading.name(file) + ": read as a MATSim network.");
          Matsim.read(xml, network, findings);
        }
        case "osm" -> {
          findings.note(Reading.name(file) + ": read as OpenStreetMap XML.");
          var roads = new OsmRoads(file.toString());
          OsmXml.readWays(xml, roads);
          roads.expectNodes();
          try (var again = new Xml(file, reading)) {
            OsmXml.readNodes(again, roads);
          }
          roads.addTo(network, findings);
        }
        default ->
            throw xml.error(
                "XML that starts with <%s> is not a network that farepool knows. Give GraphML, OpenStreetMap or a MATSim network."
                    .formatted(xml.name()));
      }
      if (xml.nextChildOf(0)) {
        throw xml.error("more follows the end of the network. Keep one network in a file.");
      }
    }
  }

  /** The first characters: as bytes for PBF, else decoded. */
  private static String start(Path file) {
    try (BufferedInputStream in = InputFiles.open(file)) {
      String bytes = InputFiles.head(in, 32);
      return bytes.contains("OSMHeader") ? bytes : TextFiles.take(new TextReader(in, null), 1024);
    } catch (IOException e) {
      throw InputFiles.failure(file, e);
    }
  }

  private static Optional<Path> find(Path folder, String pattern) {
    if (!Files.isDirectory(folder)) {
      return Optional.empty();
    }
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> found =
          files.filter(file -> Reading.name(file).matches(pattern)).sorted().toList();
      if (found.size() > 1) {
        throw new InputException(
            "Both %s and %s are there, and either could be meant. Move one away."
                .formatted(found.get(0), found.get(1)));
      }
      return found.stream().findFirst();
    } catch (IOException e) {
      throw InputFiles.failure(folder, e);
    }
  }
}
