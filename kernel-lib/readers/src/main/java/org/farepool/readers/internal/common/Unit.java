package org.farepool.readers.internal.common;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.farepool.internal.Names;
import org.jspecify.annotations.Nullable;

/** The units of a network's lengths, speeds and travel times, and how files spell them. */
public enum Unit {
  METRES(Kind.LENGTH, 1, "metres m metre meter meters"),
  KM(Kind.LENGTH, 1000, "km kilometres kilometre kilometer kilometers"),
  FEET(Kind.LENGTH, 0.3048, "feet ft foot"),
  MILES(Kind.LENGTH, 1609.344, "miles mi mile"),
  KPH(Kind.SPEED, 1 / 3.6, "kph kmh kmph kmhr"),
  MPH(Kind.SPEED, 0.44704, "mph"),
  MPS(Kind.SPEED, 1, "mps ms"),
  SECONDS(Kind.TIME, 1, "seconds s sec secs second"),
  MINUTES(Kind.TIME, 60, "minutes min mins minute"),
  HOURS(Kind.TIME, 3600, "hours h hr hour");

  /** What a unit measures, with the option that sets it. */
  public enum Kind {
    LENGTH("length-unit"),
    SPEED("speed-unit"),
    TIME("travel-time-unit");

    /** The option's name. */
    public final String option;

    Kind(String option) {
      this.option = option;
    }

    /** The units of this kind. */
    public List<Unit> units() {
      return Arrays.stream(Unit.values()).filter(unit -> unit.kind == this).toList();
    }

    /** The flags that choose each of them. */
    public String flags() {
      return units().stream().map(Unit::flag).collect(Collectors.joining(" or "));
    }

    /** The unit that a word names, or null. */
    public @Nullable Unit named(String word) {
      String key = Names.key(word);
      return units().stream().filter(unit -> unit.words().contains(key)).findAny().orElse(null);
    }

    /** The unit that ends a name such as {@code length_km} or {@code Speed (m/s)}, or null. */
    public @Nullable Unit ending(String name) {
      String[] parts = name.replace("/", "").split("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})", 0);
      if (parts.length > 1) {
        Unit unit = named(parts[parts.length - 1]);
        if (unit != null) {
          return unit;
        }
      }
      String key = Names.key(name);
      return units().stream()
          .filter(unit -> unit.words().stream().anyMatch(w -> w.length() > 1 && key.endsWith(w)))
          .findFirst()
          .orElse(null);
    }
  }

  /** One of it in metres, metres a second or seconds. */
  public final double inSi;

  /** What it measures. */
  public final Kind kind;

  private final String spellings;

  Unit(Kind kind, double inSi, String spellings) {
    this.kind = kind;
    this.inSi = inSi;
    this.spellings = spellings;
  }

  /** The flag that chooses this unit. */
  public String flag() {
    return "--" + kind.option + " " + this;
  }

  @Override
  public String toString() {
    return words().get(0);
  }

  private List<String> words() {
    return List.of(spellings.split(" ", -1));
  }
}
