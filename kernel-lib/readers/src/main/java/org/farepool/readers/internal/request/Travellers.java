package org.farepool.readers.internal.request;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.farepool.city.internal.Findings;
import org.farepool.internal.Numbers;
import org.farepool.internal.table.InputTable;
import org.farepool.readers.internal.common.ColumnRoles;
import org.farepool.readers.internal.common.Reading;

/** Reads who travels in each row: how many to a party, and by which mode. */
final class Travellers {
  static final int UNREADABLE = -1;

  private static final int MAX_MODES = 20;
  private static final Pattern RIDE =
      Pattern.compile("(?i).*(drt|taxi|ride|pool|tnc|amod|hail|shared).*|av|mod");

  private final int passengerColumn;
  private final int modeColumn;
  private final boolean parties;
  private final Map<String, Long> keptByMode = new TreeMap<>();
  private long requests;
  private long passengers;
  private long unstated;

  /** The modes are not read if the filter has chosen among them. */
  Travellers(ColumnRoles roles, RowFilter filter, boolean parties) {
    passengerColumn = roles.place("passengers");
    modeColumn = filter.covers(roles.place("mode")) ? -1 : roles.place("mode");
    this.parties = parties;
  }

  /** The seats that the row's request takes, or {@link #UNREADABLE}. */
  int seats(InputTable table) {
    int written = parties ? written(table) : 1;
    return written == 0 ? 1 : written;
  }

  /** Counts a request of the current row that was kept. */
  void keep(InputTable table) {
    int written = written(table);
    requests++;
    passengers += Math.max(1, written);
    unstated += written == 0 ? 1 : 0;
    String mode = table.text(modeColumn);
    if (modeColumn >= 0 && (keptByMode.size() < MAX_MODES || keptByMode.containsKey(mode))) {
      keptByMode.merge(mode, 1L, Long::sum);
    }
  }

  void review(InputTable table, Reading reading) {
    Findings findings = reading.findings();
    if (parties) {
      findings.note(
          "The %s requests take %s seats; %s give no passengers, and take one."
              .formatted(requests, passengers, unstated));
    } else if (passengers > requests) {
      findings.note(
          "%s gives %s passengers for the %s requests, and is not used: each takes one seat. --parties reads it as seats."
              .formatted(table.columnName(passengerColumn), passengers, requests));
    }
    keptByMode.remove("");
    List<String> rides = keptByMode.keySet().stream().filter(RIDE.asMatchPredicate()).toList();
    if (rides.size() < keptByMode.size()) {
      String column = table.columnName(modeColumn);
      String commonest =
          Collections.max(keptByMode.entrySet(), Map.Entry.comparingByValue()).getKey();
      String wanted = rides.isEmpty() ? commonest : String.join(",", rides);
      String flag = RowFilter.flag(reading.settings(), ColumnRoles.shellSafe(column), wanted);
      findings.warn(
          "%s names the modes %s, and all became requests. To keep only some, give a filter such as %s."
              .formatted(column, keptByMode, flag));
    }
  }

  /** 0 where the row gives none. */
  private int written(InputTable table) {
    String text = table.text(passengerColumn);
    if (text.isEmpty()) {
      return 0;
    }
    double number = Numbers.parse(text.replaceFirst(",0$", ""));
    if (number >= 0 && number <= 1000 && number == Math.rint(number)) {
      return (int) number;
    }
    return text.matches("(?i)nan?|null") ? 0 : UNREADABLE;
  }
}
