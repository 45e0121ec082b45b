package org.farepool.city;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.farepool.InputException;
import org.farepool.internal.AtomicFiles;
import org.farepool.internal.TextFiles;

/** One small synthetic town in each text format, to try the readers on or to copy a layout from. */
public final class SampleFiles {
  private static final List<String> NAMES =
      List.of(
          "synthetic-town/nodes.csv",
          "synthetic-town/edges.csv",
          "synthetic-town/requests.csv",
          "synthetic-town.graphml",
          "synthetic-town.osm",
          "synthetic-town-matsim.xml",
          "synthetic-town-gmns/node.csv",
          "synthetic-town-gmns/link.csv",
          "synthetic-town-gmns/config.csv",
          "synthetic-town_net.tntp",
          "synthetic-town_node.tntp",
          "synthetic-zones.geojson",
          "synthetic-trips-by-zone.csv",
          "synthetic-matrix.csv",
          "synthetic-requests-by-node.csv",
          "synthetic-taxi-trips.csv");

  private SampleFiles() {}

  /** Writes the files into a folder, and returns it. Refused if one is there with other content. */
  public static Path copyTo(Path folder) {
    for (String name : NAMES) {
      Path file = folder.resolve(name);
      if (Files.exists(file)
          && !TextFiles.read(file).equals(TextFiles.bundled("samples/" + name))) {
        throw new InputException(
            "Cannot write %s: it exists, and is not the sample. Choose another folder."
                .formatted(file));
      }
    }
    NAMES.forEach(
        name -> AtomicFiles.write(folder.resolve(name), TextFiles.bundled("samples/" + name)));
    return folder;
  }
}
