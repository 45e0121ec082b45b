package org.farepool.readers.internal.network;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import org.farepool.internal.Numbers;
import org.farepool.internal.TextFiles;

/** Reads OpenStreetMap XML, also as Overpass and the JOSM editor save it. */
final class OsmXml {
  private OsmXml() {}

  static void readWays(Xml xml, OsmRoads roads) {
    long unnamed = Long.MIN_VALUE;
    while (xml.nextChildOf(1)) {
      if (xml.name().equals("way")) {
        readWay(xml, xml.has("id") ? id(xml, "id") : unnamed++, roads);
      } else if (xml.name().equals("remark") && xml.content().contains("error")) {
        throw xml.error("the server broke off this download with an error. Download it again.");
      }
    }
  }

  static void readNodes(Xml xml, OsmRoads roads) {
    while (xml.nextChildOf(1)) {
      if (xml.name().equals("node")) {
        readNode(xml, roads);
      } else if (xml.name().equals("nd") && xml.has("ref") && !xml.optional("lat").isEmpty()) {
        roads.placeOnWay(id(xml, "ref"), xml.number("lon"), xml.number("lat"));
      }
    }
  }

  private static void readNode(Xml xml, OsmRoads roads) {
    long id = id(xml, "id");
    int version = version(xml);
    double lon = isDeleted(xml) ? Double.NaN : xml.number("lon");
    double lat = isDeleted(xml) ? Double.NaN : xml.number("lat");
    var tags = new HashMap<String, String>();
    for (int own = xml.depth(); xml.nextChildOf(own); ) {
      readTag(xml, tags);
    }
    roads.node(id, version, lon, lat, new OsmTags(tags).isBarrier());
  }

  private static void readWay(Xml xml, long id, OsmRoads roads) {
    int version = version(xml);
    boolean deleted = isDeleted(xml);
    LongStream.Builder nodes = LongStream.builder();
    var tags = new HashMap<String, String>();
    int count = 0;
    for (int own = xml.depth(); !deleted && xml.nextChildOf(own); ) {
      if (xml.name().equals("nd")) {
        nodes.add(id(xml, "ref"));
        if (++count > RawNetwork.MAX_NODES) {
          throw xml.error(RawNetwork.tooMany(RawNetwork.MAX_NODES, "nodes"));
        }
      }
      readTag(xml, tags);
    }
    roads.way(id, version, nodes.build().toArray(), new OsmTags(tags));
  }

  private static void readTag(Xml xml, Map<String, String> tags) {
    if (xml.name().equals("tag") && OsmTags.matters(xml.optional("k"))) {
      tags.put(xml.optional("k"), xml.optional("v"));
    }
  }

  /** 0 where the file has none. */
  private static int version(Xml xml) {
    return Math.max(0, (int) Numbers.parse(xml.optional("version")));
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
