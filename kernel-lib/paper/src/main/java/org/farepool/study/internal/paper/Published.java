package org.farepool.study.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.farepool.internal.TextFiles;
import org.farepool.internal.table.TextTable;
import org.farepool.study.internal.results.MarketKey;
import org.farepool.study.internal.stats.Family;

/** The rows of the paper's Tables 3 and 4, from the bundled files. */
public final class Published {
  private Published() {}

  /** A row of Table 3. */
  public record Earnings(
      String city, int vehicles, int capacity, String policy, double revenue, double serviceRate) {
    /** A study's city stands for the paper's if its name begins so, as chengdu-like does. */
    public boolean isLike(MarketKey market) {
      return market.city().toLowerCase(Locale.ROOT).startsWith(city.toLowerCase(Locale.ROOT))
          && market.vehicles() == vehicles
          && market.capacity() == capacity;
    }

    /** The revenue over that of the market's best fixed discount. */
    public double revenueGainPercent() {
      return earnings().stream()
          .filter(row -> row.market().equals(market()) && row.policy.equals(Family.FIXED.label()))
          .mapToDouble(baseline -> 100 * revenue / baseline.revenue - 100)
          .findFirst()
          .orElseThrow();
    }

    /** The synthetic market that stands for this row's. */
    public PaperMarket market() {
      return new PaperMarket(city.toLowerCase(Locale.ROOT) + "-like", vehicles, capacity);
    }
  }

  /** A row of Table 4, which is taken to be a mean over both cities and fleets. */
  public record Pooling(int capacity, String policy, double size, double km) {}

  /** Table 3. */
  public static List<Earnings> earnings() {
    return rows(
        "paper/table3.csv",
        row ->
            new Earnings(
                row.text(0),
                (int) row.number(1),
                (int) row.number(2),
                row.text(3),
                row.number(4),
                row.number(5)));
  }

  /** Table 4. */
  public static List<Pooling> pooling() {
    return rows(
        "paper/table4.csv",
        row -> new Pooling((int) row.number(0), row.text(1), row.number(2), row.number(3)));
  }

  private static <T> List<T> rows(String name, Function<TextTable, T> read) {
    var rows = new ArrayList<T>();
    try (TextTable table = TextTable.parse(TextFiles.bundled(name), name, "capacity", "policy")) {
      while (table.next()) {
        rows.add(read.apply(table));
      }
    }
    return rows;
  }
}
