package org.farepool.city.internal.read;

import java.util.HashMap;
import java.util.stream.LongStream;
import org.farepool.internal.TextFiles;

/** Reads OpenStreetMap XML, also as Overpass and the JOSM editor save it. */
final class OsmXml {
  private OsmXml() {}

  static void readWays(Xml xml, OsmRoads roads) {
    while (xml.nextChildOf(1)) {
      if (xml.name().equals("way") && !isDeleted(xml)) {
        readWay(xml, roads);
      } else if (xml.name().equals("remark") && xml.content().contains("error")) {
        throw xml.error("the server broke off this download with an error. Download it again.");
      }
    }
  }

  static void readNodes(Xml xml, OsmRoads roads) {
    while (xml.nextChildOf(1)) {
      boolean isNode = xml.name().equals("node") && !isDeleted(xml);
      boolean inWay = xml.name().equals("nd") && !xml.optional("ref").isEmpty();
      if (isNode || (inWay && !xml.optional("lat").isEmpty())) {
        roads.node(id(xml, isNode ? "id" : "ref"), xml.number("lon"), xml.number("lat"));
      }
    }
  }

  private static void readWay(Xml xml, OsmRoads roads) {
    LongStream.Builder nodes = LongStream.builder();
    var tags = new HashMap<String, String>();
    int count = 0;
    for (int own = xml.depth(); xml.nextChildOf(own); ) {
      if (xml.name().equals("nd")) {
        nodes.add(id(xml, "ref"));
        if (++count > RawNetwork.MAX_NODES) {
          throw xml.error(RawNetwork.tooMany(RawNetwork.MAX_NODES, "nodes"));
        }
      } else if (xml.name().equals("tag") && OsmRoads.KEYS.contains(xml.optional("k"))) {
        tags.put(xml.optional("k"), xml.optional("v"));
      }
    }
    roads.way(nodes.build().toArray(), tags);
  }

  private static boolean isDeleted(Xml xml) {
    return xml.optional("action").equals("delete") || xml.optional("visible").equals("false");
  }

  private static long id(Xml xml, String attribute) {
    String text = xml.required(attribute);
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw xml.error(
          "the id %s is not a whole number of up to 18 digits. Export the map again."
              .formatted(TextFiles.quote(text)));
    }
  }
}
