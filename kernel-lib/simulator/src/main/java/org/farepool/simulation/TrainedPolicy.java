package org.farepool.simulation;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.farepool.InputException;
import org.farepool.internal.AtomicFiles;
import org.farepool.internal.Json;
import org.farepool.internal.Numbers;
import org.farepool.internal.TextFiles;
import org.farepool.simulation.internal.learning.WeightTable;
import tech.tablesaw.api.Table;

/**
 * Prices, a matching and a repositioning whose weights {@link Training} learned together.
 * Immutable, and a {@link Policy} like any other. A run on a training day, or on other roads, warns
 * of it.
 */
public final class TrainedPolicy implements Policy {
  private static final List<String> BUNDLED =
      List.of(
          "trained",
          "chengdu-like-100x2",
          "chengdu-like-100x4",
          "shanghai-like-100x2",
          "shanghai-like-100x4");

  private final Model model;
  private final Recipe recipe;

  TrainedPolicy(Model model) {
    this.model = model;
    Policy prices = market -> Takeover.in(market).instance(model).discounts(market);
    recipe = new Recipe("trained", prices, model, model);
  }

  /**
   * A point of the learning curve: the means over a fixed set of runs on the training days.
   *
   * @param runs how many runs training had made by then
   */
  public record Check(int runs, double netRevenuePerVehicle, double abandonedShare) {
    @Override
    public String toString() {
      return "After %s runs: net revenue %s per vehicle, %s%% abandoned"
          .formatted(
              runs, Numbers.fixed(netRevenuePerVehicle, 2), Numbers.fixed(100 * abandonedShare, 1));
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

  /** Writes the weights, what they were trained on and the learning curve, as JSON. */
  public void save(Path file) {
    AtomicFiles.write(file, ModelFile.text(model));
  }

  /** What {@link #save} writes, on one line. */
  public String toJson() {
    return Json.write(ModelFile.json(model));
  }

  @Override
  public double[] discounts(Market market) {
    return recipe.discounts(market);
  }

  @Override
  public List<Menu> menus(Market market) {
    return recipe.menus(market);
  }

  @Override
  public String name() {
    return recipe.name();
  }

  /** Its matching alone, for {@link Policy#withMatching}. */
  public Supplier<? extends Matching> matching() {
    return model;
  }

  /** Its repositioning alone, for {@link Policy#withRepositioning}. */
  public Supplier<? extends Repositioning> repositioning() {
    return model;
  }

  /** The learning curve. The policy has the weights of its highest point. */
  public List<Check> curve() {
    return model.curve();
  }

  /** False if training was stopped early. */
  public boolean isFinished() {
    return model.isFinished();
  }

  /** A new table of each weight: where training began, what it learned, and its meaning. */
  public Table weights() {
    return WeightTable.of(model.weights(), "Weights trained on " + model.cities());
  }

  Recipe recipe() {
    return recipe;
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
