package org.farepool.readers.internal.request;

import static org.farepool.internal.TextFiles.quote;

import java.io.IOException;
import java.io.LineNumberReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.farepool.InputException;
import org.farepool.city.internal.Findings;
import org.farepool.internal.InputFiles;
import org.farepool.internal.Numbers;
import org.farepool.internal.TextFiles;
import org.farepool.readers.internal.common.Reading;
import org.farepool.readers.internal.common.Window;
import org.jspecify.annotations.Nullable;

/** A matrix in a planning tool's own text format. */
abstract class TextMatrix extends OdMatrix {
  private static final Pattern TNTP =
      Pattern.compile("(?im)^\\W*(<TOTAL OD FLOW>|origin\\h+\\d+\\s+\\d+\\h*:)");
  private static final Pattern VISUM = Pattern.compile("(\\*.*\\R|\\R)*+\\$[VOESB][A-Z]{0,3}\\b");

  final Path file;
  private final LineNumberReader lines;

  private TextMatrix(Path file, boolean byZone, Reading reading) {
    super(byZone);
    this.file = file;
    lines =
        new LineNumberReader(
            TextFiles.open(file, reading.settings().encoding, reading.meter(file)));
  }

  /** Opens the file if it is in one of the formats; else null. */
  static @Nullable TextMatrix open(Path file, boolean byZone, Reading reading) {
    String start = Reading.start(file);
    if (VISUM.matcher(start).lookingAt()) {
      return new Visum(file, byZone, reading);
    }
    return TNTP.matcher(start).find() ? new Tntp(file, byZone, reading) : null;
  }

  @Nullable String nextLine() {
    try {
      return lines.readLine();
    } catch (IOException e) {
      throw InputFiles.failure(file, e);
    }
  }

  @Override
  public String where() {
    return "line " + lines.getLineNumber();
  }

  @Override
  public InputException error(String problem) {
    return new InputException("%s, %s: %s".formatted(file, where(), problem));
  }

  @Override
  public void close() {
    InputFiles.close(lines);
  }

  /** {@code Origin 1}, then {@code 2 : 12.5;} for each destination. */
  private static final class Tntp extends TextMatrix {
    private static final Pattern PIECE =
        Pattern.compile(
            "(?i)[\\h;]*+(?:<TOTAL OD FLOW>\\h*(\\S*)|[<~#].*|origin\\h*(\\d+)|(\\d+)\\h*:\\h*([^\\h;]+)|(.+))");

    private Matcher piece = PIECE.matcher("");
    private double stated = Double.NaN;
    private double total;

    Tntp(Path file, boolean byZone, Reading reading) {
      super(file, byZone, reading);
    }

    @Override
    public boolean nextOfAnyWidth() {
      while (true) {
        if (!piece.find()) {
          String line = nextLine();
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
    public List<String> remarks() {
      return List.of("read as TNTP trips.");
    }
  }

  /**
   * The formats of VISUM and SUMO: {@code $O} lists cells, and {@code $V} gives the zones and then
   * all rows. Before them stand a mode if the format has an M, and hours and a factor unless an N.
   */
  private static final class Visum extends TextMatrix {
    private final Deque<String> words = new ArrayDeque<>();
    private final List<String> zones = new ArrayList<>();
    private String format = "";
    private double factor = 1;
    private long cells;

    Visum(Path file, boolean byZone, Reading reading) {
      super(file, byZone, reading);
    }

    @Override
    public boolean nextOfAnyWidth() {
      if (format.isEmpty()) {
        readHead();
      }
      boolean listed = format.startsWith("$O");
      int size = zones.size();
      if (!listed && cells < (long) size * size) {
        origin = zones.get((int) (cells / size));
        destination = zones.get((int) (cells++ % size));
      } else if (!hasWord() || words.element().startsWith("$")) {
        return false;
      } else if (listed && words.size() == 3) {
        origin = word();
        destination = word();
      } else {
        throw error(
            "%s is out of place. Give %s."
                .formatted(
                    quote(String.join(" ", words)),
                    listed ? "an origin, a destination and a count" : "one count for each pair"));
      }
      count = word();
      return true;
    }

    private void readHead() {
      format = word().replaceFirst(";.*", "");
      words.clear();
      if (!format.matches("\\$[VO][MNR]*")) {
        throw error(
            "VISUM's format %s is not read. Save the matrix as $O or $V.".formatted(format));
      }
      if (format.contains("M") && hasWord()) {
        words.clear();
      }
      if (!format.contains("N")) {
        double start = seconds(word());
        double end = seconds(word());
        hours = start == end ? null : new Window(start, end < start ? end + 86_400 : end);
        factor = Numbers.parse(word("\\d*\\.?\\d+\\.?", "a factor such as 1.00"));
      }
      int size =
          format.startsWith("$V") ? Integer.parseInt(word("\\d{1,6}", "a number of zones")) : 0;
      while (zones.size() < size) {
        zones.add(word());
      }
    }

    /** 7.30 is half past seven. */
    private double seconds(String time) {
      if (!time.matches("-|([01]?\\d|2[0-4])([.:](0|[0-5]\\d))?")) {
        throw error("%s is no time. Give hours and minutes, as in 7.30.".formatted(quote(time)));
      }
      String[] parts = (time.replace('-', '0') + ".0").split("[.:]", -1);
      return 3600.0 * Integer.parseInt(parts[0]) + 60 * Integer.parseInt(parts[1]);
    }

    private boolean hasWord() {
      while (words.isEmpty()) {
        String line = nextLine();
        if (line == null) {
          return false;
        }
        if (!line.isBlank() && !line.strip().startsWith("*")) {
          words.addAll(List.of(line.strip().split("\\s+", -1)));
        }
      }
      return true;
    }

    private String word(String pattern, String wanted) {
      String word = word();
      if (!word.matches(pattern)) {
        throw error("%s is out of place. Give %s.".formatted(quote(word), wanted));
      }
      return word;
    }

    private String word() {
      if (!hasWord() || (!format.isEmpty() && words.element().startsWith("$"))) {
        throw error("the matrix ends too early. Is the file truncated?");
      }
      return words.remove();
    }

    @Override
    public double numberOrNaN(int unused) {
      return factor * Numbers.parse(count);
    }

    @Override
    public List<String> remarks() {
      return List.of(
          "read as a matrix of VISUM or SUMO, with the factor %s."
              .formatted(Numbers.shortest(factor)));
    }
  }
}
