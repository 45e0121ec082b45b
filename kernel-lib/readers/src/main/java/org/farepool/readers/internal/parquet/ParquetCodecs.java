package org.farepool.readers.internal.parquet;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.lz4.Lz4HadoopStreams;
import io.airlift.compress.lzo.LzoHadoopStreams;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.brotli.dec.BrotliInputStream;

/** Unpacks Parquet's pages in plain Java, where the library's own codecs need native code. */
final class ParquetCodecs implements CompressionCodecFactory {
  private static final int MAX_PAGE_BYTES = 256 << 20;

  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
    return new BytesInputDecompressor() {
      @Override
      public BytesInput decompress(BytesInput packed, int size) throws IOException {
        if (size < 0 || size > MAX_PAGE_BYTES) {
          throw new IOException("a page claims to hold " + size + " bytes");
        }
        try (InputStream in = packed.toInputStream()) {
          return BytesInput.from(unpack(codec, in.readAllBytes(), size));
        }
      }

      @Override
      public void decompress(ByteBuffer packed, int packedSize, ByteBuffer page, int size) {
        throw new UnsupportedOperationException("Pages are unpacked on the heap.");
      }

      @Override
      public void release() {}
    };
  }

  @Override
  public BytesInputCompressor getCompressor(CompressionCodecName codec) {
    throw new UnsupportedOperationException("Parquet is only read.");
  }

  @Override
  public void release() {}

  private static byte[] unpack(CompressionCodecName codec, byte[] packed, int size)
      throws IOException {
    if (size == 0) {
      return new byte[0];
    }
    byte[] page =
        switch (codec) {
          case UNCOMPRESSED -> packed;
          case SNAPPY -> block(new SnappyDecompressor(), packed, size);
          case ZSTD -> block(new ZstdDecompressor(), packed, size);
          case LZ4_RAW, LZ4 ->
              isFramed(packed, size)
                  ? stream(
                      new Lz4HadoopStreams(size)
                          .createInputStream(new ByteArrayInputStream(packed)),
                      size)
                  : block(new Lz4Decompressor(), packed, size);
          case GZIP -> stream(new GZIPInputStream(new ByteArrayInputStream(packed)), size);
          case BROTLI -> stream(new BrotliInputStream(new ByteArrayInputStream(packed)), size);
          case LZO ->
              stream(
                  new LzoHadoopStreams(size).createInputStream(new ByteArrayInputStream(packed)),
                  size);
        };
    if (page.length != size) {
      throw new IOException("a page has the wrong size");
    }
    return page;
  }

  /** Hadoop puts a length first, where a bare LZ4 block has a byte of 16 or more. */
  private static boolean isFramed(byte[] packed, int size) {
    return packed.length > 8 && Integer.toUnsignedLong(ByteBuffer.wrap(packed).getInt()) <= size;
  }

  private static byte[] block(Decompressor codec, byte[] packed, int size) {
    byte[] page = new byte[size];
    int length = codec.decompress(packed, 0, packed.length, page, 0, size);
    return length == size ? page : Arrays.copyOf(page, length);
  }

  /** Reads on to the end, where a checksum may stand. */
  private static byte[] stream(InputStream in, int size) throws IOException {
    try (in) {
      return in.readNBytes(size + 1);
    }
  }
}
