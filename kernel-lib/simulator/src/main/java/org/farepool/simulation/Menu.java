package org.farepool.simulation;

import java.util.OptionalDouble;

/**
 * What the platform offers one request: a pooled ride, a solo ride, both or neither.
 *
 * @param discount the discount on a pooled ride, from 0 to 1; empty if none is offered
 * @param offersSolo whether a solo ride is offered, at the whole fare
 */
public record Menu(OptionalDouble discount, boolean offersSolo) {
  /** A pooled ride at a discount, and a solo ride beside it. */
  public static Menu both(double discount) {
    return new Menu(OptionalDouble.of(discount), true);
  }

  /** A pooled ride at a discount, and nothing else. */
  public static Menu pooled(double discount) {
    return new Menu(OptionalDouble.of(discount), false);
  }

  /** A solo ride, and nothing else. */
  public static Menu solo() {
    return new Menu(OptionalDouble.empty(), true);
  }

  /** No offer. The request is {@link Outcome#NOT_OFFERED}. */
  public static Menu none() {
    return new Menu(OptionalDouble.empty(), false);
  }
}
