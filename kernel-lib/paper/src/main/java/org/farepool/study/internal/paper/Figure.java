package org.farepool.study.internal.paper;

import java.util.Locale;

/** What a {@link Ledger} keeps of a run. */
public enum Figure {
  REVENUE_PER_VEHICLE,
  SERVICE_RATE,
  ABANDONED_SHARE,
  POOLING_SIZE,
  POOLING_KM,
  /** The share of all offers that the rule for unservable requests set. */
  UNSERVABLE_SHARE,
  MEAN_OWN_DISCOUNT;

  String column() {
    return name().toLowerCase(Locale.ROOT);
  }
}
