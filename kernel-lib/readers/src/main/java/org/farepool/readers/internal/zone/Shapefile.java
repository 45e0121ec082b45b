package org.farepool.readers.internal.zone;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.internal.Checksums;
import org.farepool.internal.InputFiles;
import org.farepool.internal.TextFiles;
import org.farepool.readers.internal.common.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Reads an Esri shapefile, zipped or not: shapes from the .shp, properties from the .dbf, and the
 * projection from the .prj.
 */
final class Shapefile {
  private static final int HEADER_BYTES = 100;
  private static final int FIELD_BYTES = 32;

  /** The code pages that a .dbf names by one byte of its header. */
  private static final Map<Integer, Integer> CODE_PAGES =
      Map.of(
          1, 437, 2, 850, 19, 932, 77, 936, 100, 852, 101, 866, 200, 1250, 201, 1251, 202, 1254,
          203, 1253);

  private Shapefile() {}

  /** The features, if the path is a .shp, a zip that holds one, or a .shp in a zip; else null. */
  static @Nullable FeatureTable read(Path path, Reading reading) {
    try {
      ShapefileParts parts = ShapefileParts.of(path);
      return parts == null ? null : read(parts, reading);
    } catch (InputException e) {
      throw e;
    } catch (IOException e) {
      throw InputFiles.failure(path, e);
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw new InputException(
          path + " is a damaged or truncated shapefile. Download it again.", e);
    }
  }

  private static FeatureTable read(ShapefileParts parts, Reading reading) throws IOException {
    Path named = parts.named();
    byte[] shapes = parts.read("shp").orElseThrow(() -> new NoSuchFileException(parts.stem()));
    byte[] table =
        parts
            .read("dbf")
            .orElseThrow(
                () ->
                    new InputException(
                        "%s has no %sdbf, which holds the zones' ids. Put it beside the .shp."
                            .formatted(named, parts.stem())));
    String projection = text(parts, "prj");
    reading
        .findings()
        .input(
            "zones",
            Checksums.sha256(Checksums.sha256(shapes) + Checksums.sha256(table) + projection));
    String page = text(parts, "cpg");
    Charset marked = encoding(page);
    if (marked == null && !page.isEmpty() && reading.settings().encoding == null) {
      reading.note(
          "%scpg names the unknown encoding %s. If ids are garbled, give --encoding."
              .formatted(parts.stem(), TextFiles.quote(page)));
    }
    List<Map<String, String>> features =
        properties(table, marked == null ? reading.settings().encoding : marked);
    ByteBuffer records = ByteBuffer.wrap(shapes).position(HEADER_BYTES);
    List<Integer> starts = starts(records, parts.read("shx").orElse(null));
    if (starts.size() != features.size()) {
      throw new InputException(
          "%s has %s shapes, and %s rows in its .dbf. Is a part truncated, or from another version? Export the zones again."
              .formatted(named, starts.size(), features.size()));
    }
    for (int row = 0; row < starts.size(); row++) {
      ByteBuffer shape =
          records.slice(starts.get(row) + 8, 2 * records.getInt(starts.get(row) + 4));
      features.get(row).put(FeatureTable.GEOMETRY, wkt(shape.order(ByteOrder.LITTLE_ENDIAN)));
    }
    features.removeIf(feature -> feature.containsKey(""));
    return new FeatureTable(named, "a shapefile", projection, features);
  }

  /** Where the shapes start. An editor may leave dead ones between them, which the .shx skips. */
  private static List<Integer> starts(ByteBuffer records, byte @Nullable [] index) {
    var starts = new ArrayList<Integer>();
    if (index != null) {
      for (int at = HEADER_BYTES; at < index.length; at += 8) {
        starts.add(2 * ByteBuffer.wrap(index).getInt(at));
      }
      return starts;
    }
    int end = Math.min(records.limit(), 2 * records.getInt(24));
    for (int at = HEADER_BYTES;
        at < end;
        at += 8 + records.slice(at, 2 * records.getInt(at + 4)).limit()) {
      starts.add(at);
    }
    return starts;
  }

  /** The encoding of a name such as UTF-8, ANSI 1250 or 88592; null if it is not known. */
  private static @Nullable Charset encoding(String name) {
    String page = name.replaceFirst("(?i)^(ansi|oem|cp|windows|iso)[ _-]*", "");
    String iso = page.replace("65001", "UTF-8").replaceFirst("^8859[_-]?", "ISO-8859-");
    return Stream.of("windows-" + page, "cp" + page, iso)
        .filter(known -> known.matches("\\p{Alnum}[\\w-]*") && Charset.isSupported(known))
        .findFirst()
        .map(Charset::forName)
        .orElse(null);
  }

  /** The rows of a dBASE table. One that is marked as deleted has a property with no name. */
  private static List<Map<String, String>> properties(byte[] table, @Nullable Charset stated) {
    ByteBuffer bytes = ByteBuffer.wrap(table).order(ByteOrder.LITTLE_ENDIAN);
    Charset first = stated == null ? StandardCharsets.UTF_8 : stated;
    Charset second =
        Objects.requireNonNullElse(
            encoding("cp" + CODE_PAGES.getOrDefault(table[29] & 0xff, 1252)), first);
    var rows = new ArrayList<Map<String, String>>();
    for (int row = 0; row < bytes.getInt(4); row++) {
      int at = bytes.getChar(8) + row * Math.max(1, bytes.getChar(10));
      var cells = new LinkedHashMap<String, String>(table[at++] == '*' ? Map.of("", "") : Map.of());
      for (int field = FIELD_BYTES; table[field] != '\r'; field += FIELD_BYTES) {
        int width = Byte.toUnsignedInt(table[field + 16]);
        cells.put(text(table, field, 11, first, second), text(table, at, width, first, second));
        at += width;
      }
      rows.add(cells);
    }
    return rows;
  }

  /** Text ends at a zero byte, and a missing number is written as stars. */
  private static String text(byte[] bytes, int at, int length, Charset first, Charset second) {
    String text = new String(bytes, at, length, first);
    text = text.contains("\ufffd") ? new String(bytes, at, length, second) : text;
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

  private static String text(ShapefileParts parts, String ending) throws IOException {
    return new String(parts.read(ending).orElse(new byte[0]), StandardCharsets.UTF_8)
        .replace("\ufeff", "")
        .strip();
  }
}
