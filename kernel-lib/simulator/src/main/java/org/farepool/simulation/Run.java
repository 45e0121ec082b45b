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
import org.farepool.simulation.internal.Setup;
import org.farepool.simulation.internal.log.Auditor;
import org.farepool.simulation.internal.log.Origin;
import org.farepool.simulation.internal.log.RunFiles;
import org.farepool.simulation.internal.log.RunRecord;
import org.farepool.simulation.internal.log.RunTables;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** The record of one simulation. Every result is derived from its trip log. Immutable. */
public final class Run {
  private final RunRecord record;
  private final Origin origin;
  private final Setup setup;
  private final List<Ride> log;
  private final @Nullable City city;

  Run(RunRecord record, @Nullable City city) {
    this.record = record;
    this.city = city;
    origin = record.origin();
    setup = record.setup();
    log = record.log();
  }

  /** Opens a folder written by {@link #save}. */
  public static Run read(Path folder) {
    return new Run(RunFiles.read(folder), null);
  }

  /** Writes {@code trips.csv}, {@code legs.csv} and {@code summary.json} into a folder. */
  public void save(Path folder) {
    RunFiles.save(record, figures(), folder);
  }

  /** {@code summary.json} on one line: the figures, every setting and the inputs' checksums. */
  public String toJson() {
    return Json.write(RunFiles.summary(record, figures()));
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

  /** The speed profile. */
  public SpeedProfile speedProfile() {
    return setup.profile();
  }

  /**
   * Why the result may mislead, each with what to do: a cap that may have changed it, and the like.
   */
  public List<String> warnings() {
    return record.warnings();
  }

  /** The trip log: every kept request, in time order. */
  public List<Ride> log() {
    return log;
  }

  /** Everything that was driven, by vehicle and then by time. */
  public List<Leg> legs() {
    return record.legs();
  }

  /** The paper's AR: the discounted fares of all served riders, per vehicle. */
  public double revenuePerVehicle() {
    return log.stream().mapToDouble(Ride::revenue).sum() / vehicles();
  }

  /** The revenue per vehicle, less {@link Rule#ABANDONMENT_COST} for each abandoned rider. */
  public double netRevenuePerVehicle() {
    double cost = rules().number(Rule.ABANDONMENT_COST) * count(Outcome::isAbandoned);
    return revenuePerVehicle() - cost / vehicles();
  }

  /** Of those who accepted, the share that never got a vehicle; 0 if nobody accepted. */
  public double abandonedShare() {
    return count(Outcome::isAbandoned) / Math.max(1, count(outcome -> outcome != Outcome.DECLINED));
  }

  /** The paper's SR: served over all kept requests, decliners included; 0 if there are none. */
  public double serviceRate() {
    return count(outcome -> outcome == Outcome.SERVED) / Math.max(1, log.size());
  }

  /**
   * The revenue per vehicle that no policy within the discount range exceeds in expectation: every
   * rider gets the discount that earns most, and all who accept are served. It assumes that riders
   * follow the acceptance curve.
   */
  public double revenueCeiling() {
    AcceptanceCurve curve = rules().acceptance();
    double best = curve.bestDiscount(rules().discountRange(), 0);
    double fares = log.stream().mapToDouble(Ride::fare).sum();
    return fares * curve.probability(best) * (1 - best) / vehicles();
  }

  /**
   * The summary's figures by name: the results, in how many steps a cap may have mattered or
   * scenarios were sampled, and the decision times. Only those last, whose names begin with
   * "decision", vary between repeats.
   */
  public Map<String, Double> figures() {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("requests", (double) log.size());
    figures.put("served", count(outcome -> outcome == Outcome.SERVED));
    figures.put("declined", count(outcome -> outcome == Outcome.DECLINED));
    figures.put("abandoned", count(Outcome::isAbandoned));
    figures.put("revenuePerVehicle", revenuePerVehicle());
    figures.put("abandonedShare", abandonedShare());
    figures.put("netRevenuePerVehicle", netRevenuePerVehicle());
    figures.put("revenueCeiling", revenueCeiling());
    figures.put("serviceRate", serviceRate());
    figures.put("meanDiscount", log.stream().mapToDouble(Ride::discount).average().orElse(0));
    figures.putAll(record.work());
    return Collections.unmodifiableMap(figures);
  }

  /** A new table of the {@link #figures()}, with the columns figure, value and meaning. */
  public Table summary() {
    return RunTables.summary(title(), figures());
  }

  /** A new table of the trip log, with the columns of {@code trips.csv}. */
  public Table trips() {
    return RunTables.trips(title(), log);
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
    return Auditor.audit(on, record);
  }

  private String title() {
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
    boolean isNet = rules().number(Rule.ABANDONMENT_COST) > 0;
    return "%s: revenue %s per vehicle%s, %s%% of %s requests served, %s%% of those who accepted abandoned"
        .formatted(
            title(),
            Numbers.fixed(revenuePerVehicle(), 2),
            isNet ? " (net " + Numbers.fixed(netRevenuePerVehicle(), 2) + ")" : "",
            Numbers.fixed(100 * serviceRate(), 1),
            log.size(),
            Numbers.fixed(100 * abandonedShare(), 1));
  }
}
