package org.farepool.readers.internal.network;

import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.zip.InflaterInputStream;
import org.farepool.InputException;
import org.farepool.internal.InputFiles;
import org.farepool.internal.TextFiles;
import org.farepool.readers.internal.common.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Reads OpenStreetMap PBF. The blocks are framed here rather than by the library, which takes a
 * truncated file for a finished one.
 */
final class OsmPbf {
  private static final int MAX_HEADER_BYTES = 64 << 10;
  private static final int MAX_BLOCK_BYTES = 32 << 20;
  private static final List<String> KNOWN_FEATURES =
      List.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

  private final Path file;
  private final OsmRoads roads;
  private final Reading reading;
  private @Nullable String unknownBlock;

  OsmPbf(Path file, OsmRoads roads, Reading reading) {
    this.file = file;
    this.roads = roads;
    this.reading = reading;
  }

  void read() {
    eachGroup(this::readWays);
    roads.expectNodes();
    eachGroup(this::readNodes);
    if (unknownBlock != null) {
      reading.warn(
          "%s has a block of the unknown type %s, which was passed over."
              .formatted(Reading.name(file), TextFiles.quote(unknownBlock)));
    }
  }

  private void readWays(Osmformat.PrimitiveBlock block, Osmformat.PrimitiveGroup group) {
    for (Osmformat.Way way : group.getWaysList()) {
      long[] nodes = new long[way.getRefsCount()];
      for (int i = 0; i < nodes.length; i++) {
        nodes[i] = way.getRefs(i) + (i == 0 ? 0 : nodes[i - 1]);
      }
      OsmTags tags = tags(block, way.getKeysList(), way.getValsList());
      roads.way(way.getId(), Math.max(0, way.getInfo().getVersion()), nodes, tags);
    }
  }

  private void readNodes(Osmformat.PrimitiveBlock block, Osmformat.PrimitiveGroup group) {
    for (Osmformat.Node node : group.getNodesList()) {
      roads.node(
          node.getId(),
          Math.max(0, node.getInfo().getVersion()),
          lon(block, node.getLon()),
          lat(block, node.getLat()),
          tags(block, node.getKeysList(), node.getValsList()).isBarrier());
    }
    readDenseNodes(block, group.getDense());
    group.getWaysList().forEach(way -> readPlacesOnWay(block, way));
  }

  /** The tags of all nodes are one list of keys and values, with a 0 after those of each. */
  private void readDenseNodes(Osmformat.PrimitiveBlock block, Osmformat.DenseNodes dense) {
    require(dense.getLonCount() == dense.getIdCount() && dense.getLatCount() == dense.getIdCount());
    Osmformat.DenseInfo info = dense.getDenseinfo();
    var keys = new ArrayList<Integer>();
    var values = new ArrayList<Integer>();
    long id = 0;
    long lon = 0;
    long lat = 0;
    for (int i = 0, tag = 0; i < dense.getIdCount(); i++, tag++) {
      id += dense.getId(i);
      lon += dense.getLon(i);
      lat += dense.getLat(i);
      keys.clear();
      values.clear();
      for (; tag + 1 < dense.getKeysValsCount() && dense.getKeysVals(tag) != 0; tag += 2) {
        keys.add(dense.getKeysVals(tag));
        values.add(dense.getKeysVals(tag + 1));
      }
      roads.node(
          id,
          i < info.getVersionCount() ? Math.max(0, info.getVersion(i)) : 0,
          lon(block, lon),
          lat(block, lat),
          !keys.isEmpty() && tags(block, keys, values).isBarrier());
    }
  }

  /** With LocationsOnWays a way carries its nodes' places. A missing node lies off the Earth. */
  private void readPlacesOnWay(Osmformat.PrimitiveBlock block, Osmformat.Way way) {
    require(way.getLatCount() == way.getLonCount() && way.getLatCount() <= way.getRefsCount());
    long id = 0;
    long lon = 0;
    long lat = 0;
    for (int i = 0; i < way.getLatCount(); i++) {
      id += way.getRefs(i);
      lon += way.getLon(i);
      lat += way.getLat(i);
      if (Math.abs(lat(block, lat)) <= 90) {
        roads.placeOnWay(id, lon(block, lon), lat(block, lat));
      }
    }
  }

  private OsmTags tags(Osmformat.PrimitiveBlock block, List<Integer> keys, List<Integer> values) {
    require(keys.size() == values.size());
    var tags = new HashMap<String, String>();
    for (int i = 0; i < keys.size(); i++) {
      String key = string(block.getStringtable(), keys.get(i));
      if (OsmTags.matters(key)) {
        tags.put(key, string(block.getStringtable(), values.get(i)));
      }
    }
    return new OsmTags(tags);
  }

  private static double lon(Osmformat.PrimitiveBlock block, long lon) {
    return (double) (block.getLonOffset() + block.getGranularity() * lon) / 1e9;
  }

  private static double lat(Osmformat.PrimitiveBlock block, long lat) {
    return (double) (block.getLatOffset() + block.getGranularity() * lat) / 1e9;
  }

  private void eachGroup(BiConsumer<Osmformat.PrimitiveBlock, Osmformat.PrimitiveGroup> action) {
    try (BufferedInputStream bytes = InputFiles.open(file, reading.meter(file))) {
      var in = new DataInputStream(bytes);
      while (!InputFiles.head(bytes, 1).isEmpty()) {
        var header = Fileformat.BlobHeader.parseFrom(take(in, in.readInt(), MAX_HEADER_BYTES));
        byte[] blob = take(in, header.getDatasize(), MAX_BLOCK_BYTES);
        if (header.getType().equals("OSMHeader")) {
          checkFeatures(Osmformat.HeaderBlock.parseFrom(unpack(Fileformat.Blob.parseFrom(blob))));
        } else if (!header.getType().equals("OSMData")) {
          unknownBlock = header.getType(); // The format lets a reader pass over it.
        } else {
          byte[] data = unpack(Fileformat.Blob.parseFrom(blob));
          var block = Osmformat.PrimitiveBlock.parseFrom(data);
          block.getPrimitivegroupList().forEach(group -> action.accept(block, group));
        }
      }
    } catch (InvalidProtocolBufferException e) {
      throw damaged();
    } catch (IOException e) {
      throw InputFiles.failure(file, e);
    } catch (LinkageError | UnsupportedOperationException e) {
      InputFiles.refuseIfUnsafeIsDenied(file, e);
      throw e;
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
