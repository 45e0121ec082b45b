package org.farepool.simulation.internal.record;

import java.util.Locale;

/** The words that rules take. Text becomes one of these once, when a rule is set. */
public final class RuleWords {
  private RuleWords() {}

  public enum StopOrder {
    NEAREST,
    SHORTEST
  }

  public enum InRange {
    LOWEST,
    HIGHEST,
    BEST
  }

  public enum FleetStart {
    REQUESTS,
    NODES
  }

  public enum Idle {
    STAY,
    CRUISE,
    DEMAND,
    FLOW
  }

  public enum End {
    EMPTY_QUEUE,
    LAST_REQUEST
  }

  public enum Cost {
    PICKUP,
    ROUTE
  }

  public enum Seats {
    BOOKED,
    ON_BOARD
  }

  public enum Times {
    ONE_SPEED,
    NETWORK
  }

  public enum RiderModel {
    SURVEY,
    LOGIT,
    CLASSES,
    WASHINGTON
  }

  public enum Belief {
    CURVE,
    RIDERS
  }

  /** A limit that is off, whose number is infinity. */
  public enum Off {
    NONE
  }

  /** A constant as users write it, such as {@code on-board}. */
  public static String text(Enum<?> word) {
    return word.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
