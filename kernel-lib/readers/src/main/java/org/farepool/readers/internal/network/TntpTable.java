package org.farepool.readers.internal.network;

import static org.farepool.internal.TextFiles.quote;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.city.internal.Findings;
import org.farepool.internal.InputFiles;
import org.farepool.internal.Names;
import org.farepool.internal.Numbers;
import org.farepool.internal.TextFiles;
import org.farepool.internal.table.InputTable;
import org.farepool.readers.internal.common.Reading;
import org.farepool.readers.internal.common.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A file of the Transportation Networks for Research as a table: {@code <KEY> value} lines,
 * comments after {@code ~} of which the last names the columns, then rows of numbers that end in
 * {@code ;}.
 */
final class TntpTable implements InputTable {
  private static final List<String> LINK_COLUMNS =
      List.of("init_node", "term_node", "capacity", "length", "free_flow_time");
  private static final Pattern METADATA = Pattern.compile("<([A-Za-z ]+)>(.*)");
  private static final Pattern START =
      Pattern.compile("(?im)^\\W*<(NUMBER OF (ZONES|NODES|LINKS)|FIRST THRU NODE)>");
  private static final int MAX_LINE_CHARS = 10_000;

  private final Path file;
  private final BufferedReader text;
  private final Map<String, String> metadata = new HashMap<>();
  private final List<String> header;
  private final int firstWidth;
  private String names = "";
  private List<String> cells = List.of();
  private boolean pending;
  private long line;
  private long rows;

  private TntpTable(Path file, Reading reading, List<String> standard, String firstName) {
    this.file = file;
    text =
        new BufferedReader(TextFiles.open(file, reading.settings().encoding, reading.meter(file)));
    try {
      pending = advance();
    } catch (RuntimeException e) {
      close();
      throw e;
    }
    firstWidth = cells.size();
    List<String> written = split(names, names.strip().contains("\t") ? "\t" : "[\\s,]");
    boolean named =
        written.size() == firstWidth && pending && Names.key(written.get(0)).matches(firstName);
    var all =
        new ArrayList<>(
            named
                ? written
                : standard.subList(0, Math.min(standard.size(), Math.max(3, firstWidth))));
    all.replaceAll(name -> name.replaceFirst("\\s*\\(.*", ""));
    while (all.size() < firstWidth) {
      all.add("column " + (all.size() + 1));
    }
    header = List.copyOf(all);
  }

  static TntpTable ofLinks(Path file, Reading reading) {
    return new TntpTable(file, reading, LINK_COLUMNS, "initnode|tail|from");
  }

  static TntpTable ofNodes(Path file, Reading reading) {
    return new TntpTable(file, reading, List.of("node", "x", "y"), "node|nodeid|id");
  }

  static boolean isNamed(Path file) {
    return Reading.name(file).matches("(?i).*\\.tntp(\\.\\w+)?");
  }

  static boolean holdsLinks(Path file) {
    return START.matcher(Reading.start(file)).find();
  }

  /** The units in the names of the columns, such as "Length (ft)". Times are minutes as a rule. */
  StatedUnits units() {
    return new StatedUnits(
        unit("length", Unit.Kind.LENGTH),
        unit("speed(?: limit)?", Unit.Kind.SPEED),
        Objects.requireNonNullElse(unit("time", Unit.Kind.TIME), Unit.MINUTES),
        LengthScale.Claim.BY_FIT);
  }

  /** Holds the links that were read against what the file says of them, and marks its zones. */
  void review(RawNetwork network, Findings findings) {
    double links = stated("numberoflinks");
    if ((double) rows < links) {
      throw new InputException(
          "%s is truncated: it has %s of its %s links. Download it again, or correct <NUMBER OF LINKS>."
              .formatted(file, rows, Numbers.shortest(links)));
    }
    if ((double) rows > links) {
      findings.warn(
          "%s has %s links, and says that it has %s."
              .formatted(Reading.name(file), rows, Numbers.shortest(links)));
    }
    double firstThrough = stated("firstthrunode");
    if (firstThrough > 1) {
      network.stopOnly(id -> Numbers.parse(id) < firstThrough);
    }
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public boolean nextOfAnyWidth() {
    boolean found = pending || advance();
    pending = false;
    if (found && cells.size() != firstWidth) {
      throw error(
          "%s has %s cells where the first row has %s. Mend the row."
              .formatted(quote(rowText()), cells.size(), firstWidth));
    }
    rows += found ? 1 : 0;
    return found;
  }

  @Override
  public int width() {
    return cells.size();
  }

  @Override
  public String where() {
    return "line " + line;
  }

  @Override
  public String rowText() {
    return String.join(" ", cells);
  }

  @Override
  public String text(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  @Override
  public List<String> remarks() {
    return List.of("read as TNTP.");
  }

  @Override
  public InputException error(String problem) {
    return new InputException("%s, line %s: %s".formatted(file, line, problem));
  }

  @Override
  public void close() {
    InputFiles.close(text);
  }

  /** Before the first row, any other line is taken for the names of the columns. */
  private boolean advance() {
    for (String next = readLine(); next != null; next = readLine()) {
      String row = next.replace('\u00a0', ' ').strip();
      Matcher entry = METADATA.matcher(row);
      List<String> found = split(row, "\\s");
      if (entry.matches()) {
        metadata.put(Names.key(entry.group(1)), entry.group(2).strip());
      } else if (!found.isEmpty()) {
        boolean comment = row.startsWith("~") || row.startsWith("#");
        if (!comment && (rows > 0 || Character.isDigit(found.get(0).charAt(0)))) {
          cells = found;
          return true;
        }
        names = rows == 0 ? row : names;
      }
    }
    return false;
  }

  private @Nullable String readLine() {
    line++;
    var read = new StringBuilder();
    try {
      int c = text.read();
      for (; c >= 0 && c != '\n' && c != '\r'; c = text.read()) {
        if (read.append((char) c).length() > MAX_LINE_CHARS) {
          throw error("the line has over %s characters. Is this TNTP?".formatted(MAX_LINE_CHARS));
        }
      }
      text.mark(1);
      if (c == '\r' && text.read() != '\n') {
        text.reset();
      }
      return c < 0 && read.isEmpty() ? null : read.toString();
    } catch (IOException e) {
      throw InputFiles.failure(file, e);
    }
  }

  private static List<String> split(String row, String separator) {
    return Stream.of(row.replaceFirst("^~", "").replace(';', '\t').split(separator, -1))
        .map(String::strip)
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  private double stated(String key) {
    return Numbers.parse(metadata.getOrDefault(key, ""));
  }

  private @Nullable Unit unit(String column, Unit.Kind kind) {
    Matcher unit =
        Pattern.compile("(?i)" + column + "\\s*\\(([^)]*)\\)")
            .matcher(names + " " + metadata.getOrDefault("originalheader", ""));
    return unit.find() ? kind.named(unit.group(1)) : null;
  }
}
