package org.farepool.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.internal.AtomicFiles;
import org.farepool.internal.TextFiles;
import org.farepool.simulation.Matching;
import org.farepool.simulation.MenuChoice;
import org.farepool.simulation.Offer;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Quote;
import org.farepool.simulation.RiderChoice;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.farepool.study.internal.stats.Family;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** Studies and analyses of a market with solo rides, costs and withheld offers. */
class ProfitTest {
  private static final Rules RULES =
      Rules.defaults().with("solo-share", 0.3).with("cost-per-km", 1).with("abandonment-cost", 5);

  @TempDir Path folder;
  private City town;
  private Study study;

  @BeforeEach
  void planAStudy() {
    town = City.read(Town.write(folder.resolve("town"), 150));
    study = Study.of(town).vehicles(2).policies().seeds(2).progress(Progress.silent());
    RULES.changes().forEach((rule, value) -> study = study.rule(rule, value));
  }

  @Test
  void aRunsRowHoldsItsAccounts() {
    Run run = run("two-price:0.3,none");
    Row row = row(study.policies(run.policyName()).run().runs(), run.policyName());
    double paid = run.log().stream().mapToDouble(ride -> ride.paid()).sum();
    double costs = row.getDouble("vehicle_km") + 5 * row.getLong("abandoned");

    assertThat(row.getDouble("profit_per_vehicle")).isCloseTo((paid - costs) / 2, within(1e-6));
    assertThat(row.getDouble("rider_surplus"))
        .isCloseTo(run.accounts().riderSurplus(), within(1e-6));
    assertThat(row.getDouble("carried_km")).isCloseTo(run.accounts().carriedKm(), within(1e-6));
    assertThat(row.getDouble("co2_kg")).isCloseTo(run.accounts().co2Kg(), within(1e-6));
    assertThat(row.getDouble("mean_discount")).isEqualTo(0.3);
    assertThat(List.of(row.getLong("served_solo"), row.getLong("not_offered")))
        .allMatch(n -> n > 0);
    assertThat(row.getLong("served") + row.getLong("declined") + row.getLong("abandoned"))
        .isEqualTo(150 - row.getLong("not_offered"));
  }

  @Tag("slow")
  @Test
  void theBestPairBeatsItsNeighboursAndComesBackFromItsFolder() {
    String family = "best two-price with route matching";
    StudyResults results = study.policies("solo-only").baseline(family).run(folder);
    String best = row(results.comparison(), "solo-only").getString("baseline");
    double profit = row(results.comparison(), family).getDouble("profit_per_vehicle");

    for (String other : Family.ROUTED.neighbours(best)) {
      var policy = Policy.named("two-price:" + Family.prices(other)).withMatching(Matching::route);
      var direct = Simulation.of(town).vehicles(2).rules(RULES).policy(policy);
      double mean =
          (direct.seed(1).run().profitPerVehicle() + direct.seed(2).run().profitPerVehicle()) / 2;
      assertThat(mean).as(other).isLessThan(profit + 1e-6);
    }
    assertThat(results.policies()).containsExactly("best fixed", "solo-only", family);
    assertThat(StudyResults.read(folder)).hasToString(results.toString());
    assertThat(TextFiles.read(folder.resolve("runs.csv"))).contains('"' + best + '"');
    assertThat(results.notes()).anyMatch(note -> note.contains("climbing"));
    var own = study.plusTwoPrice("mine", policy -> policy.withMatching(Matching::route), "1");
    assertThat(row(own.run().comparison(), "best mine").getDouble("profit_per_vehicle"))
        .isEqualTo(profit);
  }

  @Tag("slow")
  @Test
  void aStudysFileNamesItsBaselineWhichRunsUnasked() {
    Path file = folder.resolve("study.json");
    AtomicFiles.write(
        file,
        """
        {"cities": "town", "vehicles": 2, "seeds": 2, "baseline": "solo-only",
         "policies": ["two-price:0.3,0.2", "best two-price"],
         "rules": {"riders": ["classes", "washington"], "cost-per-vehicle": 1000}}""");
    Study read = Study.read(file).progress(Progress.silent());
    read.runShard(folder.resolve("out"), 0, 1);
    StudyResults results = StudyResults.read(folder.resolve("out"));

    assertThat(results.gains().stringColumn("baseline")).containsExactly("solo-only", "solo-only");
    assertThat(results.gains().getString(0, "two-price:0.3,0.2")).endsWith("(no %)");
    assertThatThrownBy(() -> read.baseline("best guess")).hasMessageContaining("no policy");
  }

  @Test
  void anEditToTheSoloChanceOfOwnRidersIsNoticed() {
    for (double solo : List.of(0.0, 0.5)) {
      MenuChoice riders =
          (request, quote) ->
              new MenuChoice.Chances(
                  quote.pooled().isPresent() ? 0.2 : 0, quote.solo().isPresent() ? solo : 0);
      Table runs = study.riders("mine", riders).run(folder).runs();
      assertThat(runs.longColumn("served_solo").sum() > 0).isEqualTo(solo > 0);
    }
  }

  @Test
  void anEditToTheSurplusOfEitherRideIsNoticed() {
    record Riders(double pooled, double solo) implements RiderChoice {
      @Override
      public double chance(Request request, Offer offer) {
        return offer.discount();
      }

      @Override
      public double surplus(Quote ridden) {
        return ridden.solo().isPresent() ? solo : pooled;
      }
    }
    for (Riders riders : List.of(new Riders(1, 1), new Riders(9, 1), new Riders(9, 5))) {
      Row row = study.seeds(1).riders("mine", riders).run(folder).runs().row(0);
      long solo = row.getLong("served_solo");
      assertThat(row.getDouble("rider_surplus"))
          .isEqualTo(riders.solo() * solo + riders.pooled() * (row.getLong("served") - solo));
    }
  }

  @Test
  void anEditToTheSurplusThatHeedsTheMenuIsNoticed() {
    record Riders(double gain) implements RiderChoice {
      @Override
      public double chance(Request request, Offer offer) {
        return offer.discount();
      }

      @Override
      public double surplus(Quote ridden, Quote offered) {
        return offered.pooled().isPresent() ? gain : 0;
      }
    }
    for (double gain : List.of(1.0, 7.0)) {
      Row row = study.seeds(1).riders("mine", new Riders(gain)).run(folder).runs().row(0);
      assertThat(row.getDouble("rider_surplus")).isEqualTo(gain * row.getLong("served"));
    }
  }

  @Test
  void theCeilingAndItsShareAreEmptyWhereItDoesNotHold() {
    study.seeds(1).rule("riders", "survey", "classes").run(folder);
    StudyResults results = StudyResults.read(folder);
    StudyResults survey = results.where("riders", "survey");
    StudyResults classes = results.where("riders", "classes");

    assertThat(results.failedRuns()).isZero();
    assertThat(survey.comparison().column("ceiling_share").countMissing()).isZero();
    assertThat(classes.runs().column("ceiling_per_vehicle").removeMissing().size()).isZero();
    assertThat(classes.comparison().column("ceiling_share").removeMissing().size()).isZero();
  }

  @Test
  void aPolicyThatCannotRunInOneMarketIsRefusedBeforeAnyRun() {
    Path out = folder.resolve("out");
    assertThatThrownBy(() -> study.policies("rins").rule("solo-share", 0, 0.3).run(out))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("solo_share=0.3");
    assertThat(out.resolve("runs")).doesNotExist();
  }

  @Test
  void varyingTheFareWarnsIfTheRidersRivalChargesItToo() {
    StudyResults results =
        study.seeds(1).rule("base-fare", 2, 20).rule("riders", "survey", "logit").run();
    Predicate<String> aboutFares = warning -> warning.contains("varies the fares");

    assertThat(results.warnings()).filteredOn(aboutFares).hasSize(1);
    assertThat(results.where("riders", "survey").warnings()).noneMatch(aboutFares);
    assertThat(results.where("base-fare", 2).warnings()).noneMatch(aboutFares);
    Study byKm = study.seeds(1).rule("fare-per-km", 1, 10);
    assertThat(byKm.riders("mine", RiderChoice.logit()).run().warnings()).anyMatch(aboutFares);
    assertThat(byKm.riders("mine", (request, offer) -> 0.2).run().warnings()).noneMatch(aboutFares);
  }

  @Test
  void aWithheldOfferIsNeitherDeclinedNorAbandoned() {
    Run run = run("two-price:0.3,none");
    Analysis analysis = Analysis.of(run);
    Row all = analysis.serviceByDistance(100).row(0);
    Table losses = analysis.losses();
    Row withheld = losses.where(losses.stringColumn("reason").isEqualTo("not offered")).row(0);

    assertThat(all.getDouble("abandoned_share")).isEqualTo(run.abandonedShare());
    assertThat(all.getDouble("mean_discount")).isCloseTo(0.3, within(1e-12));
    assertThat(withheld.getInt("requests")).isPositive().isEqualTo(all.getInt("not_offered"));
    assertThat(withheld.getDouble("offered_fares")).isZero();
    assertThat(losses.doubleColumn("offered_fares").countMissing()).isZero();
    assertThat(analysis.riders().stringColumn("product")).contains("solo", "pooled");
    assertThat(analysis.vehicles().doubleColumn("revenue").sum())
        .isCloseTo(2 * run.revenuePerVehicle(), within(1e-6));
  }

  private Run run(String policy) {
    return Simulation.of(town).vehicles(2).rules(RULES).policy(Policy.named(policy)).seed(1).run();
  }

  private static Row row(Table table, String policy) {
    return table.where(table.stringColumn("policy").isEqualTo(policy)).row(0);
  }
}
