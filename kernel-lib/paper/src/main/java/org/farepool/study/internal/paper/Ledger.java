package org.farepool.study.internal.paper;

import static org.farepool.study.internal.results.Result.ABANDONED_SHARE;
import static org.farepool.study.internal.results.Result.REVENUE;
import static org.farepool.study.internal.results.Result.SERVICE_RATE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.city.City;
import org.farepool.internal.AtomicFiles;
import org.farepool.internal.Build;
import org.farepool.internal.FileKind;
import org.farepool.internal.Json;
import org.farepool.internal.TextFiles;
import org.farepool.internal.table.CsvOutput;
import org.farepool.internal.table.TextTable;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.farepool.study.internal.log.Overview;
import org.farepool.study.internal.plan.Job;
import org.farepool.study.internal.report.ResultFiles;
import org.farepool.study.internal.results.MarketKey;
import org.farepool.study.internal.results.Replicate;
import org.farepool.study.internal.results.Result;
import org.jspecify.annotations.Nullable;

/**
 * The runs that a search asks for one by one, each made once and as a study makes it. A ledger that
 * was read from a file simulates nothing, so a search that is replayed on it shows that the file
 * holds every run that the search needs.
 */
public final class Ledger {
  public static final String POOLING_SIZE = "pooling_size";
  public static final String POOLING_KM = "pooling_km";
  public static final String OWN_DISCOUNT = "mean_own_discount";

  /** The share of all offers that the rule for unservable requests set. */
  public static final String UNSERVABLE_SHARE = "unservable_share";

  /** What is kept of a run, to six digits. */
  public static final List<String> FIGURES =
      List.of(
          REVENUE,
          SERVICE_RATE,
          ABANDONED_SHARE,
          POOLING_SIZE,
          POOLING_KM,
          UNSERVABLE_SHARE,
          OWN_DISCOUNT);

  private static final String FILE = "runs.csv";
  private static final MathContext DIGITS = new MathContext(6);
  private static final String[] KEYS = {"city", "vehicles", "capacity", "day", "seed", "policy"};

  /** What decides a run. */
  public record Key(Rules rules, PaperMarket market, Replicate replicate, String policy) {}

  private final Map<Key, Map<String, Double>> runs = new LinkedHashMap<>();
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
    TextTable table = TextTable.parse(text, source, KEYS);
    List<String> varied = table.header().subList(0, table.column(KEYS[0]));
    Map<Map<String, String>, Rules> ruleSets = new HashMap<>();
    for (Result run : ResultFiles.rows(table, varied, FIGURES)) {
      MarketKey at = run.trial().market();
      Rules rules = ruleSets.computeIfAbsent(at.rules(), Rules.defaults()::with);
      var market = new PaperMarket(at.city(), at.vehicles(), at.capacity());
      ledger.runs.put(
          new Key(rules, market, run.trial().replicate(), run.trial().policy()), run.figures());
    }
    return ledger;
  }

  /** One of a run's {@link #FIGURES}. */
  public double figure(Key key, String figure) {
    var figures = source == null ? runs.computeIfAbsent(key, this::simulate) : runs.get(key);
    if (figures == null || !figures.containsKey(figure)) {
      throw new InputException(
          "%s lacks the run of %s in %s on %s with the rules %s, or its %s. Compute it again."
              .formatted(
                  source,
                  key.policy(),
                  key.market(),
                  key.replicate(),
                  key.rules().changes(),
                  figure));
    }
    return figures.get(figure);
  }

  /** The runs that it holds, in the order asked. */
  public List<Key> keys() {
    return List.copyOf(runs.keySet());
  }

  /** Whether some runs, spread evenly from the first to the last, give the same figures again. */
  public boolean repeats(int count) {
    if (count < 1 || count > runs.size()) {
      throw new InputException(
          "The number of runs is %s. Give a whole number from 1 to %s."
              .formatted(count, runs.size()));
    }
    List<Key> keys = keys();
    return IntStream.range(0, count)
        .mapToObj(i -> keys.get(i * (keys.size() - 1) / Math.max(1, count - 1)))
        .allMatch(key -> simulate(key).equals(runs.get(key)));
  }

  /** Writes a row for each run, and the version of farepool if that has just made them. */
  public void save(Path folder) {
    Set<String> changed = new HashSet<>();
    keys().stream().map(Key::rules).distinct().forEach(r -> changed.addAll(r.changes().keySet()));
    var varied = Rules.defaults().toMap().keySet().stream().filter(changed::contains).toList();
    var columns = Stream.of(varied, List.of(KEYS), FIGURES).flatMap(List::stream);
    var csv = new CsvOutput(columns.toArray(String[]::new));
    runs.forEach(
        (key, figures) -> {
          var row = new ArrayList<Object>();
          varied.forEach(rule -> row.add(key.rules().text(Rule.named(rule))));
          PaperMarket market = key.market();
          row.addAll(List.of(market.city(), market.vehicles(), market.capacity()));
          row.addAll(List.of(key.replicate().day(), key.replicate().seed(), key.policy()));
          row.addAll(figures.values());
          csv.row(row);
        });
    if (source == null) {
      AtomicFiles.check(folder.resolve("version.json"), FileKind.BUILD);
    }
    csv.save(folder.resolve(FILE));
    if (source == null) {
      AtomicFiles.write(folder.resolve("version.json"), Json.pretty(Build.running().fields()));
    }
  }

  /** Makes a run, and keeps nothing of it. */
  public Run run(Key key) {
    PaperMarket market = key.market();
    int day = key.replicate().day();
    City city = cities.computeIfAbsent(market.city(), City::named);
    return Job.audited(
        Simulation.of(days.computeIfAbsent(List.of(market.city(), day), k -> city.day(day)))
            .vehicles(market.vehicles())
            .capacity(market.capacity())
            .rules(key.rules())
            .policy(Policy.named(key.policy()))
            .seed(key.replicate().seed()));
  }

  private Map<String, Double> simulate(Key key) {
    Run run = run(key);
    Map<String, Double> all = Result.figuresOf(run);
    all.put(UNSERVABLE_SHARE, Overview.unservableOffers(run.log()) / (double) run.log().size());
    Map<String, Double> figures = new LinkedHashMap<>();
    for (String name : FIGURES) {
      double value = all.getOrDefault(name, 0.0); // A mean over nobody counts as 0.
      figures.put(name, new BigDecimal(value).round(DIGITS).doubleValue());
    }
    return figures;
  }
}
