package org.farepool.city.internal;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.farepool.InputException;
import org.farepool.internal.AtomicFiles;
import org.farepool.internal.Checksums;
import org.farepool.internal.Interrupts;
import org.jspecify.annotations.Nullable;

/**
 * A {@link DistanceIndex} on disk, named by the checksum of its edges: arrays, each after its
 * length, and then their CRC. It is only a cache, so a file that cannot be read or written is done
 * without.
 */
final class IndexFile {
  /** Part of the name. Raise it when the layout, or the way that an index is built, changes. */
  private static final int VERSION = 1;

  /** The least recently used indexes are deleted beyond this. */
  private static final long MAX_FOLDER_BYTES = 4L << 30;

  private static final int CHUNK_BYTES = 1 << 16;

  private final Path folder;
  private final Edges edges;
  private final String key;
  private final Path file;

  IndexFile(Path folder, Edges edges) {
    this.folder = folder;
    this.edges = edges;
    Edges routed = edges.withArrivals();
    var content = ByteBuffer.allocate(8 + 16 * routed.count());
    content.putInt(VERSION).putInt(routed.nodeCount());
    for (int edge = 0; edge < routed.count(); edge++) {
      content.putInt(routed.tail(edge)).putInt(routed.head(edge));
      content
          .putInt((int) Math.min(Integer.MAX_VALUE, routed.weight(edge)))
          .putInt(routed.lengthMm(edge));
    }
    key = Checksums.sha256(content.array());
    file = folder.resolve(key + ".index");
  }

  /** The index, or null if the file is missing, damaged or another network's. */
  @Nullable DistanceIndex read(long labelBytes) {
    AtomicFiles.discardAbandoned(folder);
    try {
      if (!isWhole()) {
        return null;
      }
      try (InputStream in = Files.newInputStream(file)) {
        var source = new Source(in);
        if (!Arrays.equals(source.ints(), key.chars().toArray())) {
          return null;
        }
        var index = new DistanceIndex(edges, labelBytes, source);
        var unused = file.toFile().setLastModified(System.currentTimeMillis());
        return index;
      }
    } catch (IOException e) {
      Interrupts.check();
      return null;
    }
  }

  void write(DistanceIndex index) {
    try {
      AtomicFiles.write(
          file,
          out -> {
            var crc = new CRC32C();
            var sink = new Sink(new CheckedOutputStream(out, crc));
            sink.ints(key.chars().toArray());
            index.writeTo(sink);
            out.write(ByteBuffer.allocate(4).putInt((int) crc.getValue()).array());
          });
      prune();
    } catch (InputException | IOException e) {
      Interrupts.check();
    }
  }

  /** Checked in a pass of its own, so that no damaged length is ever believed. */
  private boolean isWhole() throws IOException {
    var crc = new CRC32C();
    try (var in = new DataInputStream(Files.newInputStream(file))) {
      byte[] chunk = new byte[CHUNK_BYTES];
      for (long left = Files.size(file) - 4; left > 0; left -= CHUNK_BYTES) {
        int size = (int) Math.min(left, CHUNK_BYTES);
        in.readFully(chunk, 0, size);
        crc.update(chunk, 0, size);
      }
      return in.readInt() == (int) crc.getValue();
    }
  }

  private void prune() throws IOException {
    List<Path> newestFirst;
    try (Stream<Path> files = Files.list(folder)) {
      newestFirst =
          files
              .filter(other -> other.getFileName().toString().matches("[0-9a-f]{64}\\.index"))
              .sorted(Comparator.comparingLong(other -> -other.toFile().lastModified()))
              .toList();
    }
    long bytes = 0;
    for (Path other : newestFirst) {
      bytes += Files.size(other);
      if (bytes > MAX_FOLDER_BYTES && !other.equals(file)) {
        Files.deleteIfExists(other);
      }
    }
  }

  private static ByteBuffer view(byte[] buffer) {
    return ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Where an index writes its arrays. */
  static final class Sink {
    private final OutputStream out;
    private final byte[] buffer = new byte[CHUNK_BYTES];
    private final ByteBuffer chunk = view(buffer);

    private Sink(OutputStream out) {
      this.out = out;
    }

    void ints(int[] values) throws IOException {
      length(values.length);
      for (int at = 0; at < values.length; at += CHUNK_BYTES / 4) {
        int count = Math.min(values.length - at, CHUNK_BYTES / 4);
        chunk.asIntBuffer().put(values, at, count);
        out.write(buffer, 0, 4 * count);
      }
    }

    void longs(long[] values, int length) throws IOException {
      length(length);
      for (int at = 0; at < length; at += CHUNK_BYTES / 8) {
        int count = Math.min(length - at, CHUNK_BYTES / 8);
        chunk.asLongBuffer().put(values, at, count);
        out.write(buffer, 0, 8 * count);
      }
    }

    private void length(int length) throws IOException {
      chunk.putInt(0, length);
      out.write(buffer, 0, 4);
    }
  }

  /** Where an index reads its arrays back, in the order that it wrote them. */
  static final class Source {
    private final DataInputStream in;
    private final byte[] buffer = new byte[CHUNK_BYTES];
    private final ByteBuffer chunk = view(buffer);

    private Source(InputStream in) {
      this.in = new DataInputStream(new BufferedInputStream(in, 1 << 20));
    }

    int[] ints() throws IOException {
      int[] values = new int[take(4).getInt(0)];
      for (int at = 0; at < values.length; at += CHUNK_BYTES / 4) {
        int count = Math.min(values.length - at, CHUNK_BYTES / 4);
        take(4 * count).asIntBuffer().get(values, at, count);
      }
      return values;
    }

    long[] longs() throws IOException {
      long[] values = new long[take(4).getInt(0)];
      for (int at = 0; at < values.length; at += CHUNK_BYTES / 8) {
        int count = Math.min(values.length - at, CHUNK_BYTES / 8);
        take(8 * count).asLongBuffer().get(values, at, count);
      }
      return values;
    }

    private ByteBuffer take(int bytes) throws IOException {
      in.readFully(buffer, 0, bytes);
      return chunk;
    }
  }
}
