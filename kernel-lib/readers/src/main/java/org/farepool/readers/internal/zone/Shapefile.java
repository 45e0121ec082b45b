package org.farepool.readers.internal.zone;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.internal.Checksums;
import org.farepool.internal.InputFiles;
import org.farepool.readers.internal.common.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Reads an Esri shapefile, zipped or not: shapes from the .shp, properties from the .dbf, and the
 * projection from the .prj.
 */
final class Shapefile {
  private static final int MAX_BYTES = 256 << 20;
  private static final int HEADER_BYTES = 100;
  private static final int FIELD_BYTES = 32;

  private Shapefile() {}

  /** The features, if the path is a .shp, a zip that holds one, or a .shp in a zip; else null. */
  static @Nullable FeatureTable read(Path path, Reading reading) {
    Path zip =
        Stream.of(path, path.resolveSibling(""))
            .filter(file -> has(file, "zip") && Files.isRegularFile(file))
            .findFirst()
            .orElse(null);
    try {
      if (zip == null || !(zip.equals(path) || has(path, "shp"))) {
        return has(path, "shp") ? read(path, path, reading) : null;
      }
      try (FileSystem members = FileSystems.newFileSystem(zip);
          Stream<Path> all = Files.walk(members.getPath("/"))) {
        List<Path> found =
            all.filter(
                    member ->
                        has(member, "shp")
                            && (zip.equals(path) || member.endsWith(Reading.name(path))))
                .sorted()
                .toList();
        if (found.size() > 1) {
          throw new InputException(
              "%s holds the shapefiles %s. Name one, as in %s."
                  .formatted(
                      zip,
                      found.stream().map(Reading::name).toList(),
                      zip.resolve(Reading.name(found.get(0)))));
        }
        return found.isEmpty() ? null : read(path, found.get(0), reading);
      }
    } catch (IOException e) {
      throw InputFiles.failure(path, e);
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw new InputException(
          path + " is a damaged or truncated shapefile. Download it again.", e);
    }
  }

  private static FeatureTable read(Path named, Path shp, Reading reading) throws IOException {
    byte[] shapes = bytes(shp);
    Path dbf = beside(shp, "dbf");
    if (!Files.exists(dbf)) {
      throw new InputException(
          "%s has no %s, which holds the zones' ids. Put it beside the .shp."
              .formatted(named, Reading.name(dbf)));
    }
    byte[] table = bytes(dbf);
    Path prj = beside(shp, "prj");
    String projection =
        Files.exists(prj) ? new String(bytes(prj), StandardCharsets.UTF_8).strip() : "";
    reading
        .findings()
        .input(
            "zones",
            Checksums.sha256(Checksums.sha256(shapes) + Checksums.sha256(table) + projection));
    List<Map<String, String>> features = properties(table, reading.settings().encoding);
    ByteBuffer records = ByteBuffer.wrap(shapes).position(HEADER_BYTES);
    for (Map<String, String> feature : features) {
      int start = records.position() + 8;
      int length = 2 * records.getInt(start - 4);
      String shape = wkt(records.slice(start, length).order(ByteOrder.LITTLE_ENDIAN));
      feature.put(FeatureTable.GEOMETRY, shape);
      records.position(start + length);
    }
    features.removeIf(feature -> feature.containsKey(""));
    return new FeatureTable(named, "a shapefile", projection, features);
  }

  /** The rows of a dBASE table. One that is marked as deleted has a property with no name. */
  private static List<Map<String, String>> properties(byte[] table, @Nullable Charset stated) {
    ByteBuffer bytes = ByteBuffer.wrap(table).order(ByteOrder.LITTLE_ENDIAN);
    var rows = new ArrayList<Map<String, String>>();
    for (int row = 0; row < bytes.getInt(4); row++) {
      int at = bytes.getChar(8) + row * Math.max(1, bytes.getChar(10));
      var cells = new LinkedHashMap<String, String>(table[at++] == '*' ? Map.of("", "") : Map.of());
      for (int field = FIELD_BYTES; table[field] != '\r'; field += FIELD_BYTES) {
        int width = Byte.toUnsignedInt(table[field + 16]);
        cells.put(text(table, field, 11, stated), text(table, at, width, stated));
        at += width;
      }
      rows.add(cells);
    }
    return rows;
  }

  /** Text ends at a zero byte, and a missing number is written as stars. */
  private static String text(byte[] bytes, int at, int length, @Nullable Charset stated) {
    String text = new String(bytes, at, length, stated == null ? StandardCharsets.UTF_8 : stated);
    text =
        text.contains("\ufffd") ? new String(bytes, at, length, StandardCharsets.ISO_8859_1) : text;
    return text.replaceFirst("(?s)\0.*|^\\*+$", "").strip();
  }

  /** The last digit of a shape's type says what it is; the first, whether it has heights. */
  private static String wkt(ByteBuffer shape) {
    int type = shape.getInt(0) % 10;
    if (type <= 1) {
      return type == 0 ? "" : "Point(%s %s)".formatted(shape.getDouble(4), shape.getDouble(12));
    }
    int rings = type == 8 ? 0 : shape.getInt(36);
    int points = shape.getInt(type == 8 ? 36 : 40);
    var starts = new HashSet<Integer>();
    for (int ring = 0; ring < rings; ring++) {
      starts.add(shape.getInt(44 + 4 * ring));
    }
    shape.position(type == 8 ? 40 : 44 + 4 * rings);
    var text =
        new StringBuilder(
            type == 8 ? "MultiPoint((" : type == 5 ? "Polygon((" : "MultiLineString((");
    for (int point = 0; point < points; point++) {
      text.append(point == 0 ? "" : starts.contains(point) ? "),(" : ",");
      text.append(shape.getDouble()).append(' ').append(shape.getDouble());
    }
    return points == 0 ? "" : text + "))";
  }

  private static boolean has(Path file, String ending) {
    return String.valueOf(file.getFileName()).matches("(?i)[^.].*\\." + ending);
  }

  private static Path beside(Path shp, String ending) {
    String stem = Reading.name(shp).replaceFirst("...$", "");
    Path upper = shp.resolveSibling(stem + ending.toUpperCase(Locale.ROOT));
    return Files.exists(upper) ? upper : shp.resolveSibling(stem + ending);
  }

  private static byte[] bytes(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES);
      if (in.read() >= 0) {
        throw new InputException(
            "%s is over the limit of %s MB. Cut it to the city.".formatted(file, MAX_BYTES >> 20));
      }
      return bytes;
    }
  }
}
