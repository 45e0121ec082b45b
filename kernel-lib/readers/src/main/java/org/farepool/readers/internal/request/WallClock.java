package org.farepool.readers.internal.request;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import org.farepool.city.internal.Findings;
import org.farepool.internal.table.InputTable;
import org.farepool.readers.internal.common.TimeOfDay;
import org.jspecify.annotations.Nullable;

/**
 * Puts times that carry a zone or an offset on the city's clock, or on their own if it is not
 * given.
 */
final class WallClock {
  private final @Nullable ZoneId zone;
  private @Nullable ZoneOffset offsetSeen;
  private @Nullable ZoneId storedZone;

  WallClock(@Nullable ZoneId zone) {
    this.zone = zone;
  }

  Moment fromStored(Temporal stored) {
    LocalDateTime time = LocalDateTime.from(stored);
    if (stored instanceof ZonedDateTime zoned) {
      if (zone == null) {
        storedZone = zoned.getZone();
      } else {
        time = zoned.withZoneSameInstant(zone).toLocalDateTime();
      }
    }
    return Moment.of(
        true, time.toLocalDate().toEpochDay(), (double) time.toLocalTime().toNanoOfDay() / 1e9);
  }

  @Nullable Moment shift(InputTable table, Moment written, @Nullable String offsetText) {
    ZoneOffset offset;
    try {
      offset = offsetText == null ? ZoneOffset.UTC : ZoneOffset.of(offsetText);
    } catch (DateTimeException e) {
      return null;
    }
    if (zone != null) {
      if (!written.dated()) {
        throw table.error("a time with an offset needs a date to be moved to another time zone.");
      }
      double unix = written.day() * TimeOfDay.DAY + written.seconds() - offset.getTotalSeconds();
      return inZone(unix, zone);
    }
    if (offsetSeen != null && !offsetSeen.equals(offset)) {
      throw table.error(
          "the offset is %s, where earlier rows have %s. Give the city's --time-zone."
              .formatted(offset, offsetSeen));
    }
    offsetSeen = offset;
    return written;
  }

  static Moment inZone(double unixSeconds, ZoneId zone) {
    var offset = zone.getRules().getOffset(Instant.ofEpochSecond((long) unixSeconds));
    return Moment.of(true, 0, unixSeconds + offset.getTotalSeconds());
  }

  /** Says on which clock the times are, if the file chose it. */
  void review(Findings findings) {
    ZoneId clock = offsetSeen != null ? offsetSeen : storedZone;
    if (clock != null && clock.normalized().equals(ZoneOffset.UTC)) {
      findings.warn(
          "The times are in UTC and stay so, which is not the clock of most cities. Give the city's zone, as in --time-zone America/New_York or --time-zone UTC.");
    } else if (clock != null) {
      findings.note(
          "Times are on their own clock, %s. Give --time-zone for another.".formatted(clock));
    }
  }
}
