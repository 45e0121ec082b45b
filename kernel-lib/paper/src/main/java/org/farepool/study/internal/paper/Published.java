package org.farepool.study.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
    var rows = new ArrayList<Earnings>();
    try (TextTable table = open("paper/table3.csv")) {
      while (table.next()) {
        rows.add(
            new Earnings(
                table.text(0),
                (int) table.number(1),
                (int) table.number(2),
                table.text(3),
                table.number(4),
                table.number(5)));
      }
    }
    return rows;
  }

  /** Table 4. */
  public static List<Pooling> pooling() {
    var rows = new ArrayList<Pooling>();
    try (TextTable table = open("paper/table4.csv")) {
      while (table.next()) {
        rows.add(
            new Pooling((int) table.number(0), table.text(1), table.number(2), table.number(3)));
      }
    }
    return rows;
  }

  private static TextTable open(String name) {
    return TextTable.parse(TextFiles.bundled(name), name, "capacity", "policy");
  }
}
