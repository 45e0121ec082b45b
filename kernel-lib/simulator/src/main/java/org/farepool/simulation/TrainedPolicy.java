package org.farepool.simulation;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.farepool.InputException;
import org.farepool.city.City;
import org.farepool.internal.AtomicFiles;
import org.farepool.internal.Checksums;
import org.farepool.internal.Json;
import org.farepool.internal.Numbers;
import org.farepool.internal.TextFiles;
import org.farepool.simulation.internal.files.RunTables;
import org.farepool.simulation.internal.learning.Agent;
import org.farepool.simulation.internal.learning.FormulaAgent;
import org.farepool.simulation.internal.learning.Knowledge;
import org.farepool.simulation.internal.learning.ModelFile;
import org.farepool.simulation.internal.learning.TrainingResult;
import org.farepool.simulation.internal.learning.ValueAgent;
import org.farepool.simulation.internal.learning.Weights;
import org.farepool.simulation.internal.policies.Learned;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * Menus, a matching and a repositioning that follow from what {@link Training} learned. Immutable,
 * and a {@link Policy} like any other. A run on a training day, or on other roads, warns of it.
 */
public final class TrainedPolicy implements Policy {
  private static final List<String> BUNDLED =
      List.of(
          "trained",
          "chengdu-like-100x2",
          "chengdu-like-100x4",
          "shanghai-like-100x2",
          "shanghai-like-100x4");

  private final TrainingResult model;
  private final Maker maker;
  private final ComposedPolicy composed;

  TrainedPolicy(TrainingResult model) {
    this.model = model;
    maker = new Maker(model, Checksums.sha256(ModelFile.text(model)));
    MenuPolicy menus = market -> ActiveParts.in(market).instance(maker).menus(market);
    composed = new ComposedPolicy("trained", menus, maker, maker);
  }

  /** Makes the agent of each run. Those of one file are equal, and so share it. */
  private record Maker(TrainingResult model, String checksum) implements Supplier<Agent>, Learned {
    @Override
    public Agent get() {
      return model.learning() instanceof Knowledge known
          ? new ValueAgent(known, null)
          : new FormulaAgent((Weights) model.learning());
    }

    @Override
    public Map<String, String> checksums() {
      return Map.of("trained policy", checksum);
    }

    @Override
    public List<String> warnings(City city) {
      return model.warnings(city);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Maker same && checksum.equals(same.checksum);
    }

    @Override
    public int hashCode() {
      return checksum.hashCode();
    }
  }

  /**
   * A point of the learning curve: the means over a fixed set of runs on the training days.
   *
   * @param runs how many runs training had made by then
   */
  public record Check(
      int runs, double netRevenuePerVehicle, double abandonedShare, double profitPerVehicle) {
    /** A point in a market where driving costs nothing. */
    public Check(int runs, double netRevenuePerVehicle, double abandonedShare) {
      this(runs, netRevenuePerVehicle, abandonedShare, netRevenuePerVehicle);
    }

    @Override
    public String toString() {
      return "After %s runs: profit %s per vehicle, %s%% abandoned"
          .formatted(
              runs, Numbers.fixed(profitPerVehicle, 2), Numbers.fixed(100 * abandonedShare, 1));
    }
  }

  /** The policy that comes with farepool, trained on the two synthetic cities. */
  public static TrainedPolicy bundled() {
    return bundled("trained");
  }

  /**
   * A bundled policy by name: "trained", or one for a single market such as "chengdu-like-100x4".
   */
  public static TrainedPolicy bundled(String name) {
    if (!BUNDLED.contains(name)) {
      throw new InputException(
          "There is no bundled policy \"%s\". Give one of %s."
              .formatted(name, String.join(", ", BUNDLED)));
    }
    String file = "policies/" + name + ".json";
    return new TrainedPolicy(ModelFile.read(Json.parse(TextFiles.bundled(file), file)));
  }

  /** Opens a file written by {@link #save} or {@code farepool train}. */
  public static TrainedPolicy read(Path file) {
    return new TrainedPolicy(ModelFile.read(Json.read(file)));
  }

  /** Writes what was learned, what it was trained on and the learning curve, as JSON. */
  public void save(Path file) {
    AtomicFiles.write(file, ModelFile.text(model));
  }

  /** What {@link #save} writes, on one line. */
  public String toJson() {
    return Json.write(ModelFile.json(model));
  }

  /** The discounts of its {@link #menus}, with 0 where it offers no pooled ride. */
  @Override
  public double[] discounts(Market market) {
    return composed.discounts(market);
  }

  @Override
  public List<Menu> menus(Market market) {
    return composed.menus(market);
  }

  @Override
  public String name() {
    return composed.name();
  }

  /** Its matching alone, for {@link Policy#withMatching}. */
  public Supplier<? extends Matching> matching() {
    return maker;
  }

  /** Its repositioning alone, for {@link Policy#withRepositioning}. */
  public Supplier<? extends Repositioning> repositioning() {
    return maker;
  }

  /**
   * What a vehicle is expected to add to the profit from now on, in the fares' currency. Ask during
   * a step of a run that this policy has driven. The vehicle may be one of {@link Market#fleet()},
   * or one that you make up with the number −1.
   */
  public double value(Vehicle vehicle, Market market) {
    if (ActiveParts.in(market).instance(maker) instanceof ValueAgent agent) {
      return agent.value(vehicle, market);
    }
    throw new InputException(
        "This policy's file has the format 1, which holds no value of a vehicle. Train it again.");
  }

  /** The learning curve. */
  public List<Check> curve() {
    return model.curve().stream()
        .map(
            point ->
                new Check(point.runs(), point.netRevenue(), point.abandonedShare(), point.profit()))
        .toList();
  }

  /** False if training was stopped early. */
  public boolean isFinished() {
    return model.isFinished();
  }

  /**
   * A new table of the few weights beside its networks: where training began, what it learned, and
   * their meaning.
   */
  public Table weights() {
    return RunTables.settings("Weights trained on " + model.cities(), model.learning().settings());
  }

  ComposedPolicy composed() {
    return composed;
  }

  @Override
  public String toString() {
    return "Policy trained on %s, %s day%s, in %s runs%s"
        .formatted(
            model.cities(),
            model.days().size(),
            model.days().size() == 1 ? "" : "s",
            curve().stream().mapToInt(Check::runs).max().orElse(0),
            isFinished() ? "" : " (stopped early)");
  }
}
