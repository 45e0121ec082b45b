package org.farepool.simulation;

import java.util.Locale;

/** The words that rules take. Text becomes one of these once, when a rule is set. */
final class Words {
  private Words() {}

  enum StopOrder {
    NEAREST,
    SHORTEST
  }

  enum RangeEnd {
    LOWEST,
    HIGHEST
  }

  enum FleetStart {
    REQUESTS,
    NODES
  }

  enum Idle {
    STAY,
    CRUISE,
    DEMAND,
    FLOW
  }

  enum End {
    EMPTY_QUEUE,
    LAST_REQUEST
  }

  enum Cost {
    PICKUP,
    ROUTE
  }

  enum Seats {
    BOOKED,
    ON_BOARD
  }

  enum Times {
    ONE_SPEED,
    NETWORK
  }

  enum RiderModel {
    SURVEY,
    LOGIT,
    CLASSES,
    WASHINGTON
  }

  /** A limit that is off, whose number is infinity. */
  enum Off {
    NONE
  }

  /** A constant as users write it, such as {@code on-board}. */
  static String text(Enum<?> word) {
    return word.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
