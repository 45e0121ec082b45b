package org.farepool.readers.internal.request;

import static org.farepool.internal.TextFiles.quote;

import java.io.IOException;
import java.io.LineNumberReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.city.internal.Findings;
import org.farepool.internal.InputFiles;
import org.farepool.internal.Numbers;
import org.farepool.internal.TextFiles;
import org.farepool.internal.table.InputTable;
import org.farepool.readers.internal.common.ColumnValues;
import org.farepool.readers.internal.common.Ids;
import org.farepool.readers.internal.common.Reading;

/** An origin-destination matrix, square or in TNTP, as a long table with a row for each cell. */
abstract class OdMatrix implements InputTable {
  private static final Pattern TNTP =
      Pattern.compile("(?im)^\\W*(<TOTAL OD FLOW>|origin\\h+\\d+\\s+\\d+\\h*:)");
  private static final Pattern MARGIN =
      Pattern.compile("(?i)((grand|row|col(umn)?).?)?(totals?|sum)|all");

  private final List<String> header;
  String origin = "";
  String destination = "";
  String count = "";

  private OdMatrix(boolean byZone) {
    header =
        byZone
            ? List.of("origin_zone", "destination_zone", "count")
            : List.of("origin", "destination", "count");
  }

  static boolean isTntp(Path file) {
    return TNTP.matcher(Reading.start(file)).find();
  }

  /**
   * Reads through a table to see whether it is square: its first column and its header are labels,
   * none stands twice, and most are in both. Under a number in the corner all must be, in rising
   * order, as it may be a matrix with no labels.
   */
  static boolean isSquare(InputTable table) {
    var rows = new LinkedHashSet<String>();
    int first = 1;
    while (table.nextOfAnyWidth()) {
      first = rows.isEmpty() && table.isTooWide() ? 0 : first;
      if (!rows.add(Ids.asNumber(table.text(0))) || rows.size() > 4 * table.header().size()) {
        return false;
      }
    }
    List<String> columns =
        table.header().stream()
            .skip(first)
            .filter(label -> !label.isEmpty())
            .map(OdMatrix::label)
            .map(Ids::asNumber)
            .toList();
    if (first == 1 && !Double.isNaN(Numbers.parse(table.header().get(0)))) {
      return columns.size() > 1
          && columns.equals(
              rows.stream().sorted(Comparator.comparingDouble(Numbers::parse)).toList());
    }
    return Set.copyOf(columns).size() == columns.size()
        && 2 * columns.stream().filter(rows::contains).count()
            > Math.max(1, Math.min(rows.size(), columns.size()));
  }

  /** R puts an X before a name that is a number. */
  private static String label(String name) {
    return name.replaceFirst("^X(?=\\d+$)", "");
  }

  /** Warns if the matrix seems not to be whole. */
  abstract void review(Findings findings);

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public String text(int column) {
    return column == 0 ? origin : column == 1 ? destination : column == 2 ? count : "";
  }

  /** Rows are origins and columns destinations. An empty cell is 0, and totals are passed over. */
  static final class Square extends OdMatrix {
    private final InputTable table;
    private final List<String> labels = new ArrayList<>();
    private int column;
    private int rows;

    Square(InputTable table, boolean byZone) {
      super(byZone);
      this.table = table;
    }

    @Override
    public boolean nextOfAnyWidth() {
      do {
        if (++column >= labels.size() && !nextRow()) {
          return false;
        }
        destination = labels.get(column);
        count = ColumnValues.present(table.text(column));
      } while (count.isEmpty() || count.equals("-") || MARGIN.matcher(destination).matches());
      return true;
    }

    private boolean nextRow() {
      do {
        if (!table.nextOfAnyWidth()) {
          return false;
        }
        if (labels.isEmpty()) {
          labels.addAll(table.isTooWide() ? List.of("") : List.of());
          table.header().forEach(name -> labels.add(label(name)));
        }
        origin = label(table.text(0));
      } while (MARGIN.matcher(origin).matches());
      if (!table.text(labels.size()).isEmpty()
          || labels.stream().skip(table.width()).anyMatch(label -> !label.isEmpty())) {
        throw error(
            "the row has %s cells where the matrix has %s. Is the file truncated?"
                .formatted(table.width(), labels.size()));
      }
      rows++;
      column = 1;
      return true;
    }

    @Override
    void review(Findings findings) {
      long columns =
          labels.stream()
              .skip(1)
              .filter(label -> !label.isEmpty() && !MARGIN.matcher(label).matches())
              .count();
      if (rows < columns) {
        findings.warn(
            "The matrix has %s destinations and only %s origins. Is it truncated?"
                .formatted(columns, rows));
      }
    }

    @Override
    public double numberOrNaN(int unused) {
      return table.numberOrNaN(column);
    }

    @Override
    public String where() {
      return table.where();
    }

    @Override
    public List<String> remarks() {
      return Stream.concat(
              Stream.of(
                  "read as a square matrix, with a row for each origin. An empty cell is 0, and totals are passed over."),
              table.remarks().stream())
          .toList();
    }

    @Override
    public InputException error(String problem) {
      return table.error(problem);
    }

    @Override
    public void close() {
      table.close();
    }
  }

  /** {@code Origin 1}, then {@code 2 : 12.5;} for each destination. */
  static final class Tntp extends OdMatrix {
    private static final Pattern PIECE =
        Pattern.compile(
            "(?i)[\\h;]*+(?:<TOTAL OD FLOW>\\h*(\\S*)|[<~#].*|origin\\h*(\\d+)|(\\d+)\\h*:\\h*([^\\h;]+)|(.+))");

    private final Path file;
    private final LineNumberReader lines;
    private Matcher piece = PIECE.matcher("");
    private double stated = Double.NaN;
    private double total;

    Tntp(Path file, boolean byZone, Reading reading) {
      super(byZone);
      this.file = file;
      lines =
          new LineNumberReader(
              TextFiles.open(file, reading.settings().encoding, reading.meter(file)));
    }

    @Override
    public boolean nextOfAnyWidth() {
      try {
        while (true) {
          if (!piece.find()) {
            String line = lines.readLine();
            if (line == null) {
              return false;
            }
            piece = PIECE.matcher(line);
          } else if (piece.group(1) != null) {
            stated = Numbers.parse(piece.group(1));
          } else if (piece.group(2) != null) {
            origin = piece.group(2);
          } else if (piece.group(3) != null && !origin.isEmpty()) {
            destination = piece.group(3);
            count = piece.group(4);
            total += Numbers.parse(count);
            return true;
          } else if (piece.group(3) != null || (piece.group(5) != null && !origin.isEmpty())) {
            throw error(
                "%s is out of place. Write \"Origin 1\", then \"2 : 12.5;\" for each destination."
                    .formatted(quote(piece.group().strip())));
          }
        }
      } catch (IOException e) {
        throw InputFiles.failure(file, e);
      }
    }

    @Override
    void review(Findings findings) {
      if (Math.abs(total - stated) > 0.5 + 0.001 * stated) {
        findings.warn(
            "%s holds %s trips, and says that it has %s. Is it truncated?"
                .formatted(Reading.name(file), Numbers.fixed(total, 1), Numbers.shortest(stated)));
      }
    }

    @Override
    public String where() {
      return "line " + lines.getLineNumber();
    }

    @Override
    public List<String> remarks() {
      return List.of("read as TNTP trips.");
    }

    @Override
    public InputException error(String problem) {
      return new InputException("%s, %s: %s".formatted(file, where(), problem));
    }

    @Override
    public void close() {
      try {
        lines.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
