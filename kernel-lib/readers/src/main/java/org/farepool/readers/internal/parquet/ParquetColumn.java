package org.farepool.readers.internal.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntervalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.StringLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.UUIDLogicalTypeAnnotation;
import org.jspecify.annotations.Nullable;

/** Decodes one flat column of one row group of a Parquet file, only at the rows asked for. */
final class ParquetColumn {
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;
  private static final Pattern NO_TEXT = Pattern.compile("[\\x00-\\x08\\x0e-\\x1f\\ufffd]");

  private final ColumnReader values;
  private final @Nullable LogicalTypeAnnotation type;
  private final ZoneId zone;
  private final long nanosPerUnit;
  private long row;
  private boolean decoded;
  private @Nullable Object value;

  /**
   * Starts at the first row.
   *
   * @param zone the clock on which instants are shown
   * @param durationNanos the unit of a column of durations, which Parquet does not mark; else 0
   */
  ParquetColumn(ColumnReader values, ZoneId zone, long durationNanos) {
    this.values = values;
    this.zone = zone;
    nanosPerUnit = durationNanos;
    type = values.getDescriptor().getPrimitiveType().getLogicalTypeAnnotation();
  }

  /**
   * A number, text, date, time or duration; null for an empty cell. Rows must be asked for in
   * order.
   */
  @Nullable Object at(long wanted) {
    for (; row < wanted; row++) {
      if (!decoded && isPresent()) {
        values.skip();
      }
      values.consume();
      decoded = false;
    }
    if (!decoded) {
      value = isPresent() ? decode() : null;
      decoded = true;
    }
    return value;
  }

  private boolean isPresent() {
    return values.getCurrentDefinitionLevel() == values.getDescriptor().getMaxDefinitionLevel();
  }

  private Object decode() {
    return switch (values.getDescriptor().getPrimitiveType().getPrimitiveTypeName()) {
      case BOOLEAN -> values.getBoolean();
      case INT32 -> whole(values.getInteger());
      case INT64 -> whole(values.getLong());
      case FLOAT -> (double) values.getFloat();
      case DOUBLE -> values.getDouble();
      case INT96 -> julian(values.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN));
      case BINARY, FIXED_LEN_BYTE_ARRAY -> bytes();
    };
  }

  private Object bytes() {
    if (type instanceof DecimalLogicalTypeAnnotation decimal) {
      return new BigDecimal(new BigInteger(values.getBinary().getBytes()), decimal.getScale());
    }
    byte[] bytes = values.getBinary().getBytes();
    if (type instanceof IntervalLogicalTypeAnnotation) { // Months, days and milliseconds.
      ByteBuffer parts = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
      return parts.getInt(0) != 0
          ? "an INTERVAL of months"
          : Duration.ofDays(parts.getInt(4)).plusMillis(Integer.toUnsignedLong(parts.getInt(8)));
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    // Old writers do not mark text as such. Whatever is no text is shown in hexadecimal.
    boolean isText =
        type instanceof StringLogicalTypeAnnotation
            || !(type instanceof UUIDLogicalTypeAnnotation || NO_TEXT.matcher(text).find());
    return isText ? text.strip() : HexFormat.of().formatHex(bytes);
  }

  private Object whole(long number) {
    if (type instanceof TimestampLogicalTypeAnnotation stamp) {
      long perSecond = 1_000_000_000 / nanos(stamp.getUnit());
      Instant instant =
          Instant.ofEpochSecond(
              Math.floorDiv(number, perSecond),
              Math.floorMod(number, perSecond) * nanos(stamp.getUnit()));
      return stamp.isAdjustedToUTC()
          ? instant.atZone(zone)
          : LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
    }
    if (type instanceof TimeLogicalTypeAnnotation time) {
      return LocalTime.MIDNIGHT.plusNanos(number * nanos(time.getUnit()));
    }
    if (type instanceof DateLogicalTypeAnnotation) {
      return LocalDate.ofEpochDay(number);
    }
    if (type instanceof DecimalLogicalTypeAnnotation decimal) {
      return BigDecimal.valueOf(number, decimal.getScale());
    }
    if (type instanceof IntLogicalTypeAnnotation integer && !integer.isSigned() && number < 0) {
      return BigDecimal.valueOf(number).add(BigDecimal.valueOf(2).pow(integer.getBitWidth()));
    }
    if (nanosPerUnit > 0) {
      return Duration.ofNanos(nanosPerUnit).multipliedBy(number);
    }
    return number;
  }

  /** The instants of Spark, Hive and Impala: nanoseconds of the day in UTC, then the Julian day. */
  private ZonedDateTime julian(ByteBuffer bytes) {
    long nanos = bytes.getLong();
    return Instant.ofEpochSecond(86_400 * (bytes.getInt() - JULIAN_DAY_OF_1970), nanos)
        .atZone(zone);
  }

  private static long nanos(TimeUnit unit) {
    return switch (unit) {
      case MILLIS -> 1_000_000;
      case MICROS -> 1000;
      case NANOS -> 1;
    };
  }
}
