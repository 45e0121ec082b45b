package org.farepool.study.internal.paper;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.city.City;
import org.farepool.internal.CsvOutput;
import org.farepool.internal.TextFiles;
import org.farepool.internal.TextTable;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.farepool.study.internal.log.Journey;
import org.farepool.study.internal.log.Overview;
import org.farepool.study.internal.results.Replicate;
import org.jspecify.annotations.Nullable;

/**
 * The figures of runs, each simulated once. A ledger that was read from a file simulates nothing,
 * so a search that is replayed on it shows that the file holds every run that the search needs.
 */
public final class Ledger {
  private static final String FILE = "runs.csv";
  private static final MathContext DIGITS = new MathContext(6);
  private static final List<String> KEY_COLUMNS =
      List.of("city", "vehicles", "capacity", "day", "seed", "policy");

  /** What decides a run. */
  public record Key(Rules rules, PaperMarket market, Replicate replicate, String policy) {}

  private final Map<Key, Map<Figure, Double>> runs = new LinkedHashMap<>();
  private final Map<String, City> cities = new HashMap<>();
  private final Map<List<Object>, City> days = new HashMap<>();
  private final @Nullable String source;

  /** An empty ledger, which simulates what it is asked for. */
  public Ledger() {
    this(null);
  }

  private Ledger(@Nullable String source) {
    this.source = source;
  }

  /** Reads what {@link #save} wrote. */
  public static Ledger read(Path folder) {
    return parse(TextFiles.read(folder.resolve(FILE)), folder.resolve(FILE).toString());
  }

  /** Reads a folder of the bundled studies. */
  public static Ledger bundled(String folder) {
    String name = "studies/" + folder + "/" + FILE;
    return parse(TextFiles.bundled(name), name);
  }

  private static Ledger parse(String text, String source) {
    var ledger = new Ledger(source);
    List<String> fixedColumns = columns(List.of());
    try (TextTable table = TextTable.parse(text, source, fixedColumns.toArray(String[]::new))) {
      int first = table.column(KEY_COLUMNS.get(0));
      List<Rule> varied = table.header().subList(0, first).stream().map(Rule::named).toList();
      while (table.next()) {
        Rules rules = Rules.defaults();
        for (int i = 0; i < first; i++) {
          rules = rules.with(varied.get(i), table.text(i));
        }
        var market =
            new PaperMarket(
                table.text(first), (int) table.number(first + 1), (int) table.number(first + 2));
        var replicate = new Replicate((int) table.number(first + 3), (int) table.number(first + 4));
        Map<Figure, Double> figures = new EnumMap<>(Figure.class);
        for (Figure figure : Figure.values()) {
          figures.put(figure, table.number(table.column(figure.column())));
        }
        ledger.runs.put(new Key(rules, market, replicate, table.text(first + 5)), figures);
      }
    }
    return ledger;
  }

  /** A run's figure. */
  public double figure(Key key, Figure figure) {
    if (source != null && !runs.containsKey(key)) {
      throw new InputException(
          "%s lacks the run of %s in %s on day %s with seed %s and the rules %s. Compute it again."
              .formatted(
                  source,
                  key.policy(),
                  key.market(),
                  key.replicate().day(),
                  key.replicate().seed(),
                  key.rules().changes()));
    }
    return runs.computeIfAbsent(key, this::simulate).getOrDefault(figure, Double.NaN);
  }

  /** A policy's runs in a market. */
  public Series series(Rules rules, PaperMarket market, String policy, List<Replicate> on) {
    return new Series(this, rules, market, policy, on);
  }

  /** The runs that it holds, in the order asked. */
  public List<Key> keys() {
    return List.copyOf(runs.keySet());
  }

  /** How many runs it holds. */
  public int size() {
    return runs.size();
  }

  /** Whether some runs, spread evenly from the first to the last, give the same figures again. */
  public boolean repeats(int count) {
    if (count < 1 || count > size()) {
      throw new InputException(
          "The number of runs is %s. Give a whole number from 1 to %s.".formatted(count, size()));
    }
    List<Key> keys = keys();
    var fresh = new Ledger();
    return IntStream.range(0, count)
        .mapToObj(i -> keys.get(i * (keys.size() - 1) / Math.max(1, count - 1)))
        .allMatch(key -> fresh.simulate(key).equals(runs.get(key)));
  }

  /** Writes a row for each run, with a column for each rule that any of them sets. */
  public void save(Path folder) {
    List<Rule> varied =
        Arrays.stream(Rule.values())
            .filter(
                rule ->
                    runs.keySet().stream()
                        .anyMatch(
                            key -> !key.rules().text(rule).equals(Rules.defaults().text(rule))))
            .toList();
    var csv = new CsvOutput(columns(varied).toArray(String[]::new));
    runs.forEach(
        (key, figures) -> {
          var row = new ArrayList<Object>();
          varied.forEach(rule -> row.add(key.rules().text(rule)));
          PaperMarket market = key.market();
          row.addAll(List.of(market.city(), market.vehicles(), market.capacity()));
          row.addAll(List.of(key.replicate().day(), key.replicate().seed(), key.policy()));
          row.addAll(figures.values());
          csv.row(row);
        });
    csv.save(folder.resolve(FILE));
  }

  private static List<String> columns(List<Rule> varied) {
    var columns = new ArrayList<>(varied.stream().map(Rule::key).toList());
    columns.addAll(KEY_COLUMNS);
    Arrays.stream(Figure.values()).forEach(figure -> columns.add(figure.column()));
    return columns;
  }

  private Map<Figure, Double> simulate(Key key) {
    Run run =
        Simulation.of(city(key.market().city(), key.replicate().day()))
            .vehicles(key.market().vehicles())
            .capacity(key.market().capacity())
            .rules(key.rules())
            .policy(Policy.named(key.policy()))
            .seed(key.replicate().seed())
            .progress(Progress.silent())
            .run();
    Map<String, Double> overview = Overview.of(run, Journey.of(run.log(), run.legs()));
    Map<Figure, Double> figures = new EnumMap<>(Figure.class);
    for (Figure figure : Figure.values()) {
      double value =
          switch (figure) {
            case REVENUE_PER_VEHICLE -> run.revenuePerVehicle();
            case SERVICE_RATE -> run.serviceRate();
            case UNSERVABLE_SHARE ->
                Overview.unservableOffers(run.log()) / (double) run.log().size();
            default -> overview.getOrDefault(figure.column(), Double.NaN);
          };
      // A mean over nobody counts as 0.
      figures.put(
          figure, Double.isNaN(value) ? 0 : new BigDecimal(value).round(DIGITS).doubleValue());
    }
    return figures;
  }

  private City city(String name, int day) {
    return days.computeIfAbsent(
        List.of(name, day), unused -> cities.computeIfAbsent(name, City::named).day(day));
  }
}
