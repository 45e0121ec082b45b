package org.farepool.city.internal.read;

import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.zip.InflaterInputStream;
import org.farepool.InputException;
import org.farepool.internal.InputFiles;
import org.farepool.internal.TextFiles;

/**
 * Reads OpenStreetMap PBF. The blocks are framed here rather than by the library, which takes a
 * truncated file for a finished one.
 */
final class OsmPbf {
  private static final int MAX_HEADER_BYTES = 64 << 10;
  private static final int MAX_BLOCK_BYTES = 32 << 20;
  private static final List<String> KNOWN_FEATURES = List.of("OsmSchema-V0.6", "DenseNodes");

  private final Path file;
  private final OsmRoads roads;
  private final Reading reading;

  OsmPbf(Path file, OsmRoads roads, Reading reading) {
    this.file = file;
    this.roads = roads;
    this.reading = reading;
  }

  void read() {
    eachGroup(this::readWays);
    roads.expectNodes();
    eachGroup(this::readNodes);
  }

  private void readWays(Osmformat.PrimitiveBlock block, Osmformat.PrimitiveGroup group) {
    Osmformat.StringTable strings = block.getStringtable();
    for (Osmformat.Way way : group.getWaysList()) {
      require(way.getKeysCount() == way.getValsCount());
      var tags = new HashMap<String, String>();
      for (int i = 0; i < way.getKeysCount(); i++) {
        String key = string(strings, way.getKeys(i));
        if (OsmRoads.KEYS.contains(key)) {
          tags.put(key, string(strings, way.getVals(i)));
        }
      }
      long[] nodes = new long[way.getRefsCount()];
      for (int i = 0; i < nodes.length; i++) {
        nodes[i] = way.getRefs(i) + (i == 0 ? 0 : nodes[i - 1]);
      }
      roads.way(nodes, tags);
    }
  }

  private void readNodes(Osmformat.PrimitiveBlock block, Osmformat.PrimitiveGroup group) {
    for (Osmformat.Node node : group.getNodesList()) {
      addNode(block, node.getId(), node.getLon(), node.getLat());
    }
    Osmformat.DenseNodes dense = group.getDense();
    require(dense.getLonCount() == dense.getIdCount() && dense.getLatCount() == dense.getIdCount());
    long id = 0;
    long lon = 0;
    long lat = 0;
    for (int i = 0; i < dense.getIdCount(); i++) {
      id += dense.getId(i);
      lon += dense.getLon(i);
      lat += dense.getLat(i);
      addNode(block, id, lon, lat);
    }
  }

  private void addNode(Osmformat.PrimitiveBlock block, long id, long lon, long lat) {
    roads.node(
        id,
        (double) (block.getLonOffset() + block.getGranularity() * lon) / 1e9,
        (double) (block.getLatOffset() + block.getGranularity() * lat) / 1e9);
  }

  private void eachGroup(BiConsumer<Osmformat.PrimitiveBlock, Osmformat.PrimitiveGroup> action) {
    try (BufferedInputStream bytes = InputFiles.open(file, reading.meter(file))) {
      var in = new DataInputStream(bytes);
      while (!InputFiles.head(bytes, 1).isEmpty()) {
        var header = Fileformat.BlobHeader.parseFrom(take(in, in.readInt(), MAX_HEADER_BYTES));
        byte[] data =
            unpack(Fileformat.Blob.parseFrom(take(in, header.getDatasize(), MAX_BLOCK_BYTES)));
        if (header.getType().equals("OSMHeader")) {
          checkFeatures(Osmformat.HeaderBlock.parseFrom(data));
        } else {
          require(header.getType().equals("OSMData"));
          var block = Osmformat.PrimitiveBlock.parseFrom(data);
          block.getPrimitivegroupList().forEach(group -> action.accept(block, group));
        }
      }
    } catch (InvalidProtocolBufferException e) {
      throw damaged();
    } catch (IOException e) {
      throw InputFiles.failure(file, e);
    }
  }

  private byte[] take(DataInputStream in, int count, int limit) throws IOException {
    require(count >= 0 && count <= limit);
    byte[] bytes = new byte[count];
    in.readFully(bytes);
    return bytes;
  }

  private byte[] unpack(Fileformat.Blob blob) throws IOException {
    if (blob.hasRaw()) {
      return blob.getRaw().toByteArray();
    }
    if (!blob.hasZlibData()) {
      throw unsupported("a compression other than zlib");
    }
    try (InputStream in = new InflaterInputStream(blob.getZlibData().newInput())) {
      byte[] data = in.readNBytes(MAX_BLOCK_BYTES + 1);
      require(data.length <= MAX_BLOCK_BYTES && data.length == blob.getRawSize());
      return data;
    }
  }

  private void checkFeatures(Osmformat.HeaderBlock header) {
    for (String feature : header.getRequiredFeaturesList()) {
      if (!KNOWN_FEATURES.contains(feature)) {
        throw unsupported("the feature " + TextFiles.quote(feature));
      }
    }
  }

  private String string(Osmformat.StringTable strings, int index) {
    require(index >= 0 && index < strings.getSCount());
    return strings.getS(index).toStringUtf8();
  }

  private void require(boolean sound) {
    if (!sound) {
      throw damaged();
    }
  }

  private InputException damaged() {
    return new InputException(file + " is a damaged PBF file. Download it again.");
  }

  private InputException unsupported(String what) {
    return new InputException(
        "%s uses %s, which farepool cannot read. Use a plain extract of today's map."
            .formatted(file, what));
  }
}
