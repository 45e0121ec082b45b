package org.farepool.readers.internal.network;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.city.Roads;
import org.farepool.city.internal.Findings;
import org.farepool.internal.InputFiles;
import org.farepool.readers.internal.common.Reading;

/** Recognises a network by its content and hands it to the right reader. */
public final class NetworkFiles {
  private static final String PARQUET = "\\.parquet";
  private static final String TEXT = "\\.(csv|tsv|txt)(\\.gz|\\.bz2|\\.zip)?";
  private static final String NODES = "nodes?";
  private static final String EDGES = "(edges?|links?)";
  private static final String REQUESTS = "requests";
  private static final String TNTP = "\\.tntp(\\.\\w+)?";

  private NetworkFiles() {}

  /** Reads a file or a folder, and keeps its largest strongly connected part. */
  public static Roads read(Path path, Reading reading) {
    var network = new RawNetwork(path.toString(), reading);
    if (Files.isDirectory(path)) {
      readFolder(path, network, reading);
      return network.build();
    }
    String start = Reading.start(path);
    if (start.startsWith("\0\0") && start.contains("OSMHeader")) {
      reading.note(Reading.name(path) + ": read as OpenStreetMap PBF.");
      var roads = new OsmRoads(path.toString());
      new OsmPbf(path, roads, reading).read();
      roads.addTo(network, reading.findings());
      reading.input("network", path);
    } else if (TntpTable.holdsLinks(path)) {
      readTables(Optional.of(tntpNodes(path)), path, network, reading);
    } else if (start.matches("(?s)\\s*\\{.*\"(Feature|FeatureCollection|features)\".*")) {
      if (start.contains("\"Point\"") && !start.contains("LineString")) {
        throw new InputException(
            "%s holds GeoJSON points, and nodes are read from a table. Export them as one with: ogr2ogr -lco GEOMETRY=AS_XY nodes.csv %s"
                .formatted(path, Reading.name(path)));
      }
      throw new InputException(
          path
              + " is GeoJSON, which does not say where lines meet and is not read as a network. Convert it to a CSV table of edges with the columns from,to,from_lon,from_lat,to_lon,to_lat,oneway, where lines that meet share a node id; or download the same area from OpenStreetMap.");
    } else if (start.stripLeading().startsWith("<")) {
      readXml(path, network, reading);
      reading.input("network", path);
    } else {
      readTable(path, network, reading);
    }
    return network.build();
  }

  /** The requests of a city folder. */
  public static Optional<Path> requestsIn(Path folder) {
    return table(folder, REQUESTS);
  }

  /** Whether a folder has a table of nodes. */
  public static boolean hasTables(Path folder) {
    return table(folder, NODES).isPresent();
  }

  /** FleetPy keeps its tables in a subfolder named base. */
  private static void readFolder(Path path, RawNetwork network, Reading reading) {
    Path folder = hasTables(path) || !hasTables(path.resolve("base")) ? path : path.resolve("base");
    Optional<Path> nodes = table(folder, NODES);
    Optional<Path> edges = namedEdges(folder, reading).or(() -> table(folder, EDGES));
    if (nodes.isEmpty()) {
      edges = find(folder, "(.*[_.-])?net(work)?" + TNTP);
      nodes = edges.map(NetworkFiles::tntpNodes);
    }
    if (nodes.isEmpty() || edges.isEmpty()) {
      throw new InputException(
          "%s has no %s. A city folder holds nodes.csv, edges.csv and requests.csv; name other files with --network and --requests."
              .formatted(path, nodes.isEmpty() ? "nodes.csv" : "edges.csv"));
    }
    readTables(nodes, edges.get(), network, reading);
  }

  /** A table of nodes or of edges finds its partner beside it. */
  private static void readTable(Path file, RawNetwork network, Reading reading) {
    Path folder = file.resolveSibling("");
    Optional<Path> edges = namedEdges(folder, reading);
    if (edges.isEmpty() && isTable(file, NODES)) {
      edges = table(folder, EDGES);
    }
    Optional<Path> nodes = edges.isPresent() ? Optional.of(file) : Optional.empty();
    if (nodes.isEmpty() && isTable(file, EDGES)) {
      nodes = table(folder, NODES);
    }
    readTables(nodes, edges.orElse(file), network, reading);
  }

  private static void readTables(
      Optional<Path> nodes, Path edges, RawNetwork network, Reading reading) {
    nodes.ifPresent(table -> NodeTable.read(table, network, reading));
    StatedUnits units =
        find(edges.resolveSibling(""), "config\\.csv")
            .map(config -> StatedUnits.ofGmns(config, reading))
            .orElse(StatedUnits.NONE);
    new EdgeTable(edges, network, reading).read(nodes.isEmpty(), units);
  }

  /** Beside X_net.tntp lies X_node.tntp, or else some other table of nodes. */
  private static Path tntpNodes(Path links) {
    Path folder = links.resolveSibling("");
    String prefix = Reading.name(links).replaceFirst("(?i)net(work)?\\.tntp.*|\\..*", "");
    return find(folder, Pattern.quote(prefix) + "[_.-]?" + NODES + TNTP)
        .or(() -> find(folder, NODES + TNTP))
        .or(() -> table(folder, NODES))
        .orElseThrow(
            () ->
                new InputException(
                    "%s holds TNTP links, which have no coordinates. Put %snode.tntp beside it, or give the table of nodes as the network and this file as its edges."
                        .formatted(links, prefix)));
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
          new GraphMl(xml, network, reading).read(Reading.name(file));
        }
        case "network" -> {
          findings.note(Reading.name(file) + ": read as a MATSim network.");
          Matsim.read(Reading.name(file), xml, network, reading);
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

  /** A table by its name without the ending. Text comes before a copy in Parquet. */
  private static Optional<Path> table(Path folder, String name) {
    return find(folder, name + TEXT).or(() -> find(folder, name + PARQUET));
  }

  private static boolean isTable(Path file, String name) {
    return Reading.name(file).matches("(?i)%s(%s|%s)".formatted(name, TEXT, PARQUET));
  }

  private static Optional<Path> find(Path folder, String pattern) {
    if (!Files.isDirectory(folder)) {
      return Optional.empty();
    }
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> found =
          files.filter(file -> Reading.name(file).matches("(?i)" + pattern)).sorted().toList();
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
