package org.farepool.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.farepool.InputException;

/**
 * Opens a user's file as bytes: plain, packed by gzip or bzip2, or a member of a zip, written
 * {@code archive.zip/member}. Formats that cannot be read are refused by name.
 */
public final class InputFiles {
  /** The most that one compressed file may unpack to. */
  public static final long MAX_UNPACKED_BYTES = 32L << 30;

  /** How many times its own size a compressed file may unpack to, beyond a first 64 MB. */
  public static final int MAX_PACKING_RATIO = 200;

  private static final int BUFFER_BYTES = 1 << 16;
  private static final String GZIP = "\u001f\u008b";
  private static final String PARQUET = "PAR1";

  private InputFiles() {}

  /** The file's unpacked bytes. Reading them throws {@link InputException} if they are damaged. */
  public static BufferedInputStream open(Path file) {
    return open(file, bytes -> {});
  }

  /** As {@link #open(Path)}, telling how many of {@link #size}'s bytes have been consumed. */
  public static BufferedInputStream open(Path file, LongConsumer consumed) {
    if (Files.isDirectory(file)) {
      throw new InputException("%s is a folder. Name a file.".formatted(file));
    }
    try {
      InputStream stored = Zips.holds(file) ? Zips.open(file) : Files.newInputStream(file);
      try {
        var in = guard(stored, file, consumed);
        if (head(in, 2).equals(GZIP)) {
          in = guard(new GZIPInputStream(in, BUFFER_BYTES), file, bytes -> {});
        }
        if (head(in, 10).matches("BZh\\d1AY&SY")) {
          in = guard(new BZip2CompressorInputStream(in, true), file, bytes -> {});
        }
        refuseForeign(file, head(in, 64));
        return in;
      } catch (IOException | RuntimeException e) {
        stored.close();
        throw e;
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Whether a file is Parquet, which is no stream: the readers of cities have a class for it. */
  public static boolean isParquet(Path file) {
    try {
      return startsWith(file, PARQUET);
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Whether a path is a file that starts with some bytes, given one to a character. */
  static boolean startsWith(Path file, String signature) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(signature.length()), ISO_8859_1).equals(signature);
    }
  }

  /** Closes what was only read, which no user can be asked to mend if it fails. */
  public static void close(Closeable input) {
    try {
      input.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The size of a file, or of a zip's member, before any gzip is undone. */
  public static long size(Path file) {
    try {
      return Zips.holds(file) ? Zips.size(file) : Files.size(file);
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Words a failure to read for the user. */
  public static InputException failure(Path file, IOException cause) {
    if (cause instanceof ClosedByInterruptException) {
      Interrupts.check();
    }
    String problem;
    if (cause instanceof NoSuchFileException) {
      problem = "does not exist. Check the name and the working folder.";
    } else if (cause instanceof AccessDeniedException) {
      problem = "may not be read. Check its permissions.";
    } else if (cause instanceof EOFException) {
      problem = "is truncated: its data is cut short. Download or copy it again.";
    } else if (cause instanceof ZipException || isFromBzip2(cause)) {
      problem = "is damaged or truncated (%s). Download it again.".formatted(cause.getMessage());
    } else {
      problem = "cannot be read: %s.".formatted(cause.getMessage());
    }
    return new InputException(file + " " + problem, cause);
  }

  /** Refuses a file if a library failed on it because Java denies it {@code sun.misc.Unsafe}. */
  public static void refuseIfUnsafeIsDenied(Path file, Throwable failure) {
    // On a second try, Java says only that a class failed before.
    boolean again = failure instanceof NoClassDefFoundError && Runtime.version().feature() >= 23;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (again
          || Stream.of(cause.getStackTrace())
              .anyMatch(frame -> frame.getClassName().equals("sun.misc.Unsafe"))) {
        throw new InputException(
            "%s is read by a library that needs sun.misc.Unsafe, which this Java denies. Start Java with -Dsun.misc.unsafe.memory.access=allow, as through FAREPOOL_JAVA_OPTS, or use Java 17 or 21."
                .formatted(file),
            failure);
      }
    }
  }

  /** The first bytes of a stream, one to a character, leaving the stream where it was. */
  public static String head(BufferedInputStream in, int count) throws IOException {
    in.mark(count);
    byte[] head = in.readNBytes(count);
    in.reset();
    return new String(head, ISO_8859_1);
  }

  /** The library throws a plain exception for damaged data. */
  private static boolean isFromBzip2(IOException failure) {
    StackTraceElement[] trace = failure.getStackTrace();
    return trace.length > 0 && trace[0].getClassName().contains("bzip2");
  }

  private static BufferedInputStream guard(InputStream in, Path file, LongConsumer consumed)
      throws IOException {
    long packed = Files.size(Zips.holds(file) ? Zips.archive(file) : file);
    long limit = Math.max(packed, MAX_UNPACKED_BYTES);
    if (Files.isRegularFile(file) || Zips.holds(file)) {
      limit = Math.min(limit, (64L << 20) + packed * MAX_PACKING_RATIO);
    }
    return new BufferedInputStream(new Guarded(in, file, limit, consumed), BUFFER_BYTES);
  }

  private static void refuseForeign(Path file, String head) {
    String problem;
    if (head.startsWith(PARQUET)) {
      problem =
          isParquet(file)
              ? "is a Parquet file, which is read only for a city's tables. Export it as CSV."
              : "holds a Parquet file. Unpack it first.";
    } else if (head.matches("(?s)(\0\0'\n|SQLite format 3|fgb\3).*")) {
      problem =
          "is a shapefile, a GeoPackage, FlatGeobuf or a database. Export tables as CSV, and zones as GeoJSON with: ogr2ogr -t_srs EPSG:4326 zones.geojson "
              + file.getFileName();
    } else if (head.startsWith("\u0089HDF")) {
      problem =
          "is HDF5, such as an OMX matrix. Save one matrix as CSV, with the zones' ids as its first row and column.";
    } else if (head.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      problem = Zips.SPREADSHEET;
    } else if (head.matches("(?s)\u00fd7zXZ.*|\\(\u00b5/\u00fd.*|7z\u00bc.*|Rar!.*")) {
      problem = "is packed with xz, zstd, 7z or rar. Unpack it, or pack it with gzip.";
    } else if (head.startsWith(GZIP) || head.startsWith(Zips.SIGNATURE)) {
      problem = "is an archive inside an archive or a pipe. Unpack it first.";
    } else if (head.startsWith("version https://git-lfs")) {
      problem = "is a Git LFS pointer, not the data. Fetch the data with `git lfs pull`.";
    } else if (head.matches("(?is)\\s*<(!doctype html|html).*")) {
      problem = "is a web page, not data. Download the raw file instead.";
    } else {
      return;
    }
    throw new InputException(file + " " + problem);
  }

  /** Counts bytes against the limit, obeys interrupts, and words failures before a parser can. */
  private static final class Guarded extends InputStream {
    private final InputStream in;
    private final Path file;
    private final long limit;
    private final LongConsumer consumed;
    private long count;

    Guarded(InputStream in, Path file, long limit, LongConsumer consumed) {
      this.in = in;
      this.file = file;
      this.limit = limit;
      this.consumed = consumed;
    }

    @Override
    public int read() {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) {
      Interrupts.check();
      int read;
      try {
        read = in.read(bytes, offset, length);
      } catch (IOException e) {
        throw failure(file, e);
      }
      count += Math.max(0, read);
      if (count > limit) {
        throw new InputException(
            "%s unpacks to over %s MB, the limit for its size. If it is sound, unpack it first."
                .formatted(file, limit >> 20));
      }
      consumed.accept(count);
      return read;
    }

    /** Never 0, or gzip would stop silently between two members of a concatenated file. */
    @Override
    public int available() {
      return 1;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
