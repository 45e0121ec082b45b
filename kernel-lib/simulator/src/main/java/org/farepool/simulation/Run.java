package org.farepool.simulation;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.farepool.InputException;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.city.City;
import org.farepool.internal.Json;
import org.farepool.internal.Numbers;
import org.farepool.simulation.internal.audit.Auditor;
import org.farepool.simulation.internal.files.RunFiles;
import org.farepool.simulation.internal.files.RunTables;
import org.farepool.simulation.internal.record.CurveChoice;
import org.farepool.simulation.internal.record.Origin;
import org.farepool.simulation.internal.record.RunRecord;
import org.farepool.simulation.internal.record.Setup;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** The record of one simulation. Every result is derived from its trip log. Immutable. */
public final class Run {
  private final RunRecord record;
  private final Origin origin;
  private final Setup setup;
  private final List<Ride> log;
  private final Accounts accounts;
  private final @Nullable City city;

  Run(RunRecord record, @Nullable City city) {
    this.record = record;
    this.city = city;
    origin = record.origin();
    setup = record.setup();
    log = record.log();
    accounts = Accounts.of(record);
  }

  /** Opens a folder written by {@link #save}. */
  public static Run read(Path folder) {
    return new Run(RunFiles.read(folder), null);
  }

  /** Writes {@code trips.csv}, {@code legs.csv} and {@code summary.json} into a folder. */
  public void save(Path folder) {
    Map<String, Double> figures = new LinkedHashMap<>(figures());
    if (origin.isBeforeThirdRelease()) {
      figures.putIfAbsent("revenueCeiling", curveCeiling()); // A copy keeps all that was saved.
    }
    RunFiles.save(record, figures, folder);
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

  /** The matching that ran: the rule's word, or the name of the policy that brought its own. */
  public String matchingName() {
    return origin.matching();
  }

  /**
   * The repositioning that ran: the rule's word, or the name of the policy that brought its own.
   */
  public String repositioningName() {
    return origin.repositioning();
  }

  /** The size of the fleet. */
  public int vehicles() {
    return setup.vehicles;
  }

  /** The seats of a vehicle. */
  public int capacity() {
    return setup.capacity;
  }

  /** The seed. */
  public long seed() {
    return setup.seed;
  }

  /** The rules. */
  public Rules rules() {
    return setup.rules;
  }

  /** The speed profile. */
  public SpeedProfile speedProfile() {
    return setup.profile;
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

  /** The paper's AR: what all served riders paid, per vehicle. */
  public double revenuePerVehicle() {
    return accounts.revenue() / vehicles();
  }

  /** The revenue per vehicle, less {@link Rule#ABANDONMENT_COST} for each abandoned rider. */
  public double netRevenuePerVehicle() {
    return revenuePerVehicle() - accounts.abandonmentCost() / vehicles();
  }

  /**
   * The net revenue per vehicle, less {@link Rule#COST_PER_KM} and {@link Rule#COST_PER_VEHICLE}.
   */
  public double profitPerVehicle() {
    return netRevenuePerVehicle() - (accounts.drivingCost() + accounts.fleetCost()) / vehicles();
  }

  /** The totals of profit, riders' surplus, driving and CO₂. */
  public Accounts accounts() {
    return accounts;
  }

  /** Of those who accepted, the share that never got a vehicle; 0 if nobody accepted. */
  public double abandonedShare() {
    return count(Outcome::isAbandoned) / Math.max(1, count(Outcome::isAccepted));
  }

  /**
   * The paper's SR: served over all kept requests, those who declined or got no offer included; 0
   * if there are none.
   */
  public double serviceRate() {
    return count(outcome -> outcome == Outcome.SERVED) / Math.max(1, log.size());
  }

  /**
   * The revenue per vehicle that no policy within the discount range exceeds in expectation: every
   * rider gets the discount that earns most, and all who accept are served. It is NaN unless riders
   * follow the acceptance curve and the solo share, and each pays the price that was quoted.
   */
  public double revenueCeiling() {
    double sure = setup.number(Rule.UNSHARED_DISCOUNT);
    boolean holds =
        origin.riders().model() instanceof CurveChoice
            && setup.number(Rule.DISCOUNT_HIGH) <= sure
            && log.stream().noneMatch(ride -> ride.discount() > sure);
    return holds ? curveCeiling() : Double.NaN;
  }

  private double curveCeiling() {
    AcceptanceCurve curve = rules().acceptance();
    double solo = rules().number(Rule.SOLO_SHARE);
    double best = curve.bestDiscount(rules().discountRange(), solo);
    double fares = log.stream().mapToDouble(Ride::fare).sum();
    double pooled = fares * curve.probability(best) * (1 - best - solo);
    return (fares * solo + (solo > 0 ? Math.max(0, pooled) : pooled)) / vehicles();
  }

  /**
   * Every figure by name: the results, in how many steps a cap may have mattered or scenarios were
   * sampled, and the decision times. Only those last, whose names begin with "decision", vary
   * between repeats. A figure that is not known is left out.
   */
  public Map<String, Double> figures() {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("profitPerVehicle", profitPerVehicle());
    figures.put("revenuePerVehicle", revenuePerVehicle());
    figures.put("netRevenuePerVehicle", netRevenuePerVehicle());
    figures.put("requests", (double) log.size());
    figures.put("served", count(outcome -> outcome == Outcome.SERVED));
    figures.put("serviceRate", serviceRate());
    figures.put("abandoned", count(Outcome::isAbandoned));
    figures.put("abandonedShare", abandonedShare());
    List<Ride> served = log.stream().filter(ride -> ride.service().isPresent()).toList();
    figures.put(
        "meanWaitSeconds",
        served.stream()
            .mapToDouble(
                ride -> ride.service().orElseThrow().pickupSeconds() - ride.requestSeconds())
            .average()
            .orElse(0));
    figures.put("meanDetourSeconds", record.meanDetourSeconds());
    figures.put("sharedShare", (double) record.sharers().size() / Math.max(1, served.size()));
    figures.put("vehicleKm", accounts.vehicleKm());
    figures.put("carriedKm", accounts.carriedKm());
    figures.put("co2Kg", accounts.co2Kg());
    figures.put("riderSurplus", accounts.riderSurplus());
    figures.put(
        "servedSolo",
        (double)
            served.stream()
                .filter(ride -> ride.product().equals(Optional.of(Product.SOLO)))
                .count());
    figures.put("declined", count(outcome -> outcome == Outcome.DECLINED));
    figures.put("notOffered", count(outcome -> outcome == Outcome.NOT_OFFERED));
    figures.put(
        "meanDiscount",
        log.stream().mapToDouble(Ride::discount).filter(Double::isFinite).average().orElse(0));
    figures.put("revenueCeiling", revenueCeiling());
    figures.putAll(record.work());
    figures.values().removeIf(value -> value.isNaN());
    return Collections.unmodifiableMap(figures);
  }

  /**
   * The figures that say how the run went for the platform and the riders, the most wanted first.
   */
  public Map<String, Double> results() {
    Map<String, Double> results = new LinkedHashMap<>(figures());
    results.keySet().removeAll(record.work().keySet());

    return Collections.unmodifiableMap(results);
  }

  /** A new table of the {@link #results()}, with the columns figure, value and meaning. */
  public Table summary() {
    return RunTables.summary(title(), results());
  }

  /** A new table of the other {@link #figures()}, which count the simulator's work and its caps. */
  public Table work() {
    return RunTables.summary(title(), record.work());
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
    boolean hasCosts = accounts.drivingCost() + accounts.fleetCost() > 0;
    return "%s: revenue %s per vehicle%s, %s%% of %s requests served, %s%% of those who accepted abandoned"
        .formatted(
            title(),
            Numbers.fixed(revenuePerVehicle(), 2),
            hasCosts
                ? " (profit " + Numbers.fixed(profitPerVehicle(), 2) + ")"
                : isNet ? " (net " + Numbers.fixed(netRevenuePerVehicle(), 2) + ")" : "",
            Numbers.fixed(100 * serviceRate(), 1),
            log.size(),
            Numbers.fixed(100 * abandonedShare(), 1));
  }
}
