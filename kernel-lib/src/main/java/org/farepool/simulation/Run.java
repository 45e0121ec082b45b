package org.farepool.simulation;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.farepool.InputException;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.city.City;
import org.farepool.internal.Json;
import org.farepool.internal.Numbers;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** The record of one simulation. Every result is derived from its trip log. Immutable. */
public final class Run {
  final Origin origin;
  final Setup setup;
  final Map<String, Double> work;
  private final List<Ride> log;
  private final List<Leg> legs;
  private final @Nullable City city;

  Run(
      Origin origin,
      Setup setup,
      List<Ride> log,
      List<Leg> legs,
      Map<String, Double> work,
      @Nullable City city) {
    this.origin = origin;
    this.setup = setup;
    this.log = List.copyOf(log);
    this.legs = List.copyOf(legs);
    this.work = work;
    this.city = city;
  }

  /** Opens a folder written by {@link #save}. */
  public static Run read(Path folder) {
    return RunFiles.read(folder);
  }

  /** Writes {@code trips.csv}, {@code legs.csv} and {@code summary.json} into a folder. */
  public void save(Path folder) {
    RunFiles.save(this, folder);
  }

  /** {@code summary.json} on one line: the figures, every setting and the inputs' checksums. */
  public String toJson() {
    return Json.write(RunFiles.summary(this));
  }

  /** The name of the city. */
  public String cityName() {
    return origin.city();
  }

  /** Whether the city was generated rather than observed. */
  public boolean isSynthetic() {
    return origin.synthetic();
  }

  /** The name of the policy. */
  public String policyName() {
    return origin.policy();
  }

  /** The size of the fleet. */
  public int vehicles() {
    return setup.vehicles();
  }

  /** The seats of a vehicle. */
  public int capacity() {
    return setup.capacity();
  }

  /** The seed. */
  public long seed() {
    return setup.seed();
  }

  /** The rules. */
  public Rules rules() {
    return setup.rules();
  }

  /** The trip log: every kept request, in time order. */
  public List<Ride> log() {
    return log;
  }

  /** Everything that was driven, by vehicle and then by time. */
  public List<Leg> legs() {
    return legs;
  }

  /** The paper's AR: the discounted fares of all served riders, per vehicle. */
  public double revenuePerVehicle() {
    return log.stream().mapToDouble(Ride::revenue).sum() / vehicles();
  }

  /** The paper's SR: served over all kept requests, decliners included; 0 if there are none. */
  public double serviceRate() {
    return count(outcome -> outcome == Outcome.SERVED) / Math.max(1, log.size());
  }

  /**
   * The revenue per vehicle that no policy within the discount range exceeds in expectation: every
   * rider gets the discount that earns most, and all who accept are served.
   */
  public double revenueCeiling() {
    AcceptanceCurve curve = rules().acceptance();
    double best = curve.bestDiscount(rules().discountRange(), 0);
    double fares = log.stream().mapToDouble(Ride::fare).sum();
    return fares * curve.probability(best) * (1 - best) / vehicles();
  }

  /**
   * The summary's figures by name: the results, how often each cap bit or a step was sampled, and
   * the decision times. Only those last, whose names begin with "decision", vary between repeats.
   */
  public Map<String, Double> figures() {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("requests", (double) log.size());
    figures.put("served", count(outcome -> outcome == Outcome.SERVED));
    figures.put("declined", count(outcome -> outcome == Outcome.DECLINED));
    figures.put("abandoned", count(Outcome::isAbandoned));
    figures.put("revenuePerVehicle", revenuePerVehicle());
    figures.put("revenueCeiling", revenueCeiling());
    figures.put("serviceRate", serviceRate());
    figures.put("meanDiscount", log.stream().mapToDouble(Ride::discount).average().orElse(0));
    figures.putAll(work);
    return Collections.unmodifiableMap(figures);
  }

  /** A new table of the {@link #figures()}, with the columns figure, value and meaning. */
  public Table summary() {
    return RunTables.summary(this);
  }

  /** A new table of the trip log, with the columns of {@code trips.csv}. */
  public Table trips() {
    return RunTables.trips(this);
  }

  /** Checks the log against every promise. A run that was read needs {@link #audit(City)}. */
  public Audit audit() {
    if (city == null) {
      throw new InputException(
          "This run was read from a folder, which holds no roads. Call audit(city) with %s."
              .formatted(cityName()));
    }
    return audit(city);
  }

  /** Checks the log against every promise, on the city where it ran. */
  public Audit audit(City on) {
    return Auditor.audit(on, setup, log, legs);
  }

  String title() {
    return "%s%s, %s, %s vehicles, capacity %s, seed %s"
        .formatted(
            cityName(),
            isSynthetic() ? " (synthetic)" : "",
            policyName(),
            vehicles(),
            capacity(),
            seed());
  }

  private double count(Predicate<Outcome> counted) {
    return (double) log.stream().map(Ride::outcome).filter(counted).count();
  }

  @Override
  public String toString() {
    return "%s: revenue %s per vehicle, %s%% of %s requests served"
        .formatted(
            title(),
            Numbers.fixed(revenuePerVehicle(), 2),
            Numbers.fixed(100 * serviceRate(), 1),
            log.size());
  }
}
