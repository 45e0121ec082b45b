package org.farepool.readers.internal.network;

import static org.farepool.internal.TextFiles.quote;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.farepool.InputException;
import org.farepool.internal.table.InputTable;
import org.farepool.readers.internal.common.Reading;
import org.farepool.readers.internal.common.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The units that a network states outside its columns' names; null where it states none.
 *
 * @param claim what to make of lengths whose unit nothing states
 */
record StatedUnits(
    @Nullable Unit length, @Nullable Unit speed, @Nullable Unit time, LengthScale.Claim claim) {
  static final StatedUnits NONE = new StatedUnits(null, null, null, LengthScale.Claim.USUAL);

  /** Reads the {@code config.csv} of a GMNS network, in which links have the long length. */
  static StatedUnits ofGmns(Path config, Reading reading) {
    List<String> wanted = List.of("longlength", "shortlength", "speed");
    try (InputTable table = reading.table(config, keys -> !Collections.disjoint(keys, wanted))) {
      if (!table.isRecognised() || !table.next()) {
        return NONE;
      }
      reading.input("config", config);
      var units =
          new StatedUnits(
              unit(table, "longlength", Unit.Kind.LENGTH, reading),
              unit(table, "speed", Unit.Kind.SPEED, reading),
              null,
              LengthScale.Claim.OPEN);
      reading.note(Reading.name(config) + ": read for the units of a GMNS network.");
      return units;
    } catch (InputException e) {
      reading.warn("No units are taken from config.csv: " + e.getMessage());
      return NONE;
    }
  }

  private static @Nullable Unit unit(
      InputTable table, String key, Unit.Kind kind, Reading reading) {
    String word = table.text(table.keys().indexOf(key));
    Unit unit = kind.named(word);
    if (unit == null && !word.isEmpty() && reading.settings().unit(kind) == null) {
      reading.warn(
          "config.csv names the unit %s, which is not known and was passed over. Give the option %s as one of %s."
              .formatted(quote(word), kind.option, kind.units()));
    }
    return unit;
  }
}
