package org.farepool.readers.internal.zone;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.farepool.city.internal.Place;
import org.jspecify.annotations.Nullable;

/**
 * A geometry as a cell holds it: in well-known text (WKT), or in binary (WKB) as hexadecimal.
 *
 * @param kind {@code point}, {@code polygon} or {@code linestring}, be it one or several
 * @param rings the outlines and holes of polygons; for the others, all their places
 */
public record Shape(String kind, List<List<Place>> rings) {
  /** Fits a cell that holds a geometry. */
  public static final Pattern CELL =
      Pattern.compile(
          "(?is)(srid=\\d+;)?((multi)?(point|polygon|linestring)|geometrycollection)[ zm]*(\\(.*|empty)|0[01]\\p{XDigit}{40,}+");

  private static final Pattern PIECE =
      Pattern.compile("(?i)(point|polygon|linestring)|\\(([^()]*+)\\)");
  private static final List<String> KINDS = List.of("point", "linestring", "polygon");

  /** The shapes in a cell; none if it is no geometry, or a damaged one. */
  public static List<Shape> parse(String cell) {
    var shapes = new ArrayList<Shape>();
    try {
      if (CELL.matcher(cell).matches() && cell.startsWith("0")) {
        readBinary(ByteBuffer.wrap(HexFormat.of().parseHex(cell)), shapes, 0);
      } else if (CELL.matcher(cell).matches()
          && cell.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() == 0) {
        readText(cell, shapes);
      }
    } catch (IllegalArgumentException
        | IndexOutOfBoundsException
        | BufferUnderflowException damaged) {
      return List.of();
    }
    return shapes;
  }

  /** The one point in a cell; null if it holds anything else. */
  public static @Nullable Place point(String cell) {
    List<Place> places =
        parse(cell).stream().flatMap(shape -> shape.rings.stream()).flatMap(List::stream).toList();
    return places.size() == 1 ? places.get(0) : null;
  }

  private static void readText(String text, List<Shape> shapes) {
    for (Matcher piece = PIECE.matcher(text); piece.find(); ) {
      if (piece.group(1) != null) {
        shapes.add(new Shape(piece.group(1).toLowerCase(Locale.ROOT), new ArrayList<>()));
      } else {
        shapes
            .get(shapes.size() - 1)
            .rings
            .add(
                Stream.of(piece.group(2).split(",", -1))
                    .map(position -> position.strip().split("\\s+", -1))
                    .map(xy -> new Place(Double.parseDouble(xy[0]), Double.parseDouble(xy[1])))
                    .toList());
      }
    }
  }

  /** Heights and measures are marked by thousands in the type, or by PostGIS in its high bits. */
  private static void readBinary(ByteBuffer bytes, List<Shape> shapes, int depth) {
    bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int type = bytes.getInt();
    int kind = (type & 0xffff) % 1000;
    int extras = Integer.bitCount(type >>> 30) + Integer.bitCount((type & 0xffff) / 1000);
    bytes.position(bytes.position() + ((type & 0x20000000) == 0 ? 0 : 4));
    if (kind >= 4 && kind <= 7 && depth < 4) {
      for (int parts = bytes.getInt(); parts > 0; parts--) {
        readBinary(bytes, shapes, depth + 1);
      }
      return;
    }
    var shape = new Shape(KINDS.get(kind - 1), new ArrayList<>());
    for (int rings = kind == 3 ? bytes.getInt() : 1; rings > 0; rings--) {
      var ring = new ArrayList<Place>();
      for (int corners = kind == 1 ? 1 : bytes.getInt(); corners > 0; corners--) {
        ring.add(new Place(bytes.getDouble(), bytes.getDouble()));
        bytes.position(bytes.position() + 8 * extras);
      }
      shape.rings.add(ring);
    }
    shapes.add(shape);
  }
}
