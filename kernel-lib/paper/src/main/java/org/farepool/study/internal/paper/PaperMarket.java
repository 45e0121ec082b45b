package org.farepool.study.internal.paper;

import java.util.List;

/** One of the paper's eight markets, in a synthetic city. */
public record PaperMarket(String city, int vehicles, int capacity) {
  /** Each differs as much as it can from those before, so that a poor fit shows early. */
  public static final List<PaperMarket> ALL =
      List.of(
          new PaperMarket("chengdu-like", 100, 2),
          new PaperMarket("shanghai-like", 200, 4),
          new PaperMarket("shanghai-like", 100, 4),
          new PaperMarket("chengdu-like", 200, 2),
          new PaperMarket("chengdu-like", 100, 4),
          new PaperMarket("shanghai-like", 200, 2),
          new PaperMarket("shanghai-like", 100, 2),
          new PaperMarket("chengdu-like", 200, 4));

  @Override
  public String toString() {
    return "%s %s×%s".formatted(city, vehicles, capacity);
  }
}
