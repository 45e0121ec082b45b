package org.farepool.readers.internal.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.farepool.internal.Json;

/**
 * What Arrow and pandas note beside a Parquet schema, which cannot say it itself: a column's time
 * zone, or that it holds durations.
 */
final class TimeNotes {
  private static final List<String> UNITS = List.of("s", "ms", "us", "ns");
  private static final int ARROW_TIMESTAMP = 10;
  private static final int ARROW_DURATION = 18;

  private final Map<String, String> zones = new HashMap<>();
  private final Map<String, Integer> units = new HashMap<>();

  /** Reads a file's metadata. Arrow's notes count over those of pandas. */
  TimeNotes(Map<String, String> metadata) {
    try {
      if (metadata.containsKey("ARROW:schema")) {
        readArrow(Base64.getMimeDecoder().decode(metadata.get("ARROW:schema")));
      }
      if (metadata.containsKey("pandas")) {
        Json.parse(metadata.get("pandas"), "pandas")
            .get("columns")
            .list()
            .forEach(this::readPandas);
      }
    } catch (IllegalArgumentException | IndexOutOfBoundsException unreadable) {
      // The columns are sound without the notes: times then stay in UTC, which is warned of.
    }
  }

  /** The clock on which a column's instants are shown; UTC if none is noted that Java knows. */
  ZoneId zone(String column) {
    try {
      return ZoneId.of(zones.getOrDefault(column, "Z").replace("dateutil/", ""), ZoneId.SHORT_IDS);
    } catch (DateTimeException unknown) {
      return ZoneOffset.UTC;
    }
  }

  /** The nanoseconds in the unit of a column of durations; 0 for any other. */
  long durationNanos(String column) {
    return units.containsKey(column) ? (long) Math.pow(1000, 3 - units.get(column)) : 0;
  }

  private void readPandas(Json column) {
    String name = column.find("name").filter(Json::isText).map(Json::text).orElse("");
    column
        .find("metadata")
        .filter(Json::isObject)
        .flatMap(details -> details.find("timezone"))
        .ifPresent(zone -> zones.putIfAbsent(name, zone.text()));
    String type = column.find("numpy_type").map(Json::text).orElse("");
    int unit = UNITS.indexOf(type.replaceFirst("(?:timedelta64|duration)\\[(\\w+)].*", "$1"));
    if (unit >= 0) {
      units.putIfAbsent(name, unit);
    }
  }

  /** Arrow's schema is a FlatBuffer: a message, in it the schema, its fields, and their types. */
  private void readArrow(byte[] message) {
    ByteBuffer bytes = ByteBuffer.wrap(message).order(ByteOrder.LITTLE_ENDIAN);
    int root = follow(bytes, bytes.getInt(0) == -1 ? 8 : 4);
    int fields = follow(bytes, slot(bytes, follow(bytes, slot(bytes, root, 2)), 1));
    for (int i = 1; i <= bytes.getInt(fields); i++) {
      int field = follow(bytes, fields + 4 * i);
      String name = string(bytes, slot(bytes, field, 0));
      int kind = bytes.get(slot(bytes, field, 2));
      if (kind == ARROW_DURATION) {
        int unit = slot(bytes, follow(bytes, slot(bytes, field, 3)), 0);
        units.put(name, unit < 0 ? UNITS.indexOf("ms") : bytes.getShort(unit));
      } else if (kind == ARROW_TIMESTAMP) {
        zones.put(name, string(bytes, slot(bytes, follow(bytes, slot(bytes, field, 3)), 1)));
      }
    }
  }

  /** Where a FlatBuffer table keeps one of its fields; -1 if it leaves it at its default. */
  private static int slot(ByteBuffer bytes, int table, int field) {
    int index = table - bytes.getInt(table);
    int offset = 4 + 2 * field < bytes.getShort(index) ? bytes.getShort(index + 4 + 2 * field) : 0;
    return offset == 0 ? -1 : table + offset;
  }

  private static int follow(ByteBuffer bytes, int pointer) {
    return pointer + bytes.getInt(pointer);
  }

  private static String string(ByteBuffer bytes, int pointer) {
    if (pointer < 0) {
      return "";
    }
    int at = follow(bytes, pointer);
    return StandardCharsets.UTF_8.decode(bytes.slice(at + 4, bytes.getInt(at))).toString();
  }
}
