package org.farepool.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.farepool.InputException;
import org.farepool.city.City;
import org.farepool.internal.AtomicFiles;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Ride;
import org.farepool.simulation.RiderChoice;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.farepool.simulation.SpeedProfile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Row;

/** What a study passes to its runs, and what it takes from them. */
class ConditionsTest {
  @TempDir Path folder;
  private Path out;
  private Study study;
  private Simulation alone;

  @BeforeEach
  void writeTheTown() {
    City town = City.read(Town.write(folder.resolve("town"), 300));
    out = folder.resolve("out");
    study = Study.of(town).vehicles(3).policies().seeds(1);
    alone = Simulation.of(town).vehicles(3).policy(Policy.fixed(0.4));
  }

  @Test
  void aRowCountsWhoWasAbandonedAndWhatTheRuleOffered() {
    StudyResults results = study.policies("ascent").rule("abandonment-cost", 10).run();
    Run run =
        alone.policy(Policy.ascent()).rules(Rules.defaults().with("abandonment-cost", 10)).run();
    double abandoned = run.log().stream().filter(ride -> ride.outcome().isAbandoned()).count();
    double served = run.log().stream().filter(ride -> ride.service().isPresent()).count();
    List<Ride> own = run.log().stream().filter(ride -> !ride.unservableOffer()).toList();

    Row row = row(results, "ascent");
    assertThat(row.getDouble("abandoned_share"))
        .isPositive()
        .isCloseTo(abandoned / (abandoned + served), within(1e-9));
    assertThat(row.getDouble("net_revenue_per_vehicle"))
        .isCloseTo(run.revenuePerVehicle() - 10 * abandoned / 3, within(1e-8));
    assertThat(row.getLong("unservable_offers")).isPositive().isEqualTo(300 - own.size());
    assertThat(row.getDouble("mean_own_discount"))
        .isGreaterThan(row.getDouble("mean_discount"))
        .isCloseTo(own.stream().mapToDouble(Ride::discount).average().orElseThrow(), within(1e-9));
    assertThat(results.hasAbandonmentCost()).isTrue();

    var periods = Analysis.of(run).discountByTime(20);
    assertThat(periods.intColumn("unservable_offers").sum()).isEqualTo(300.0 - own.size());
    for (Row period : periods) {
      int byRule = period.getInt("unservable_offers");
      int all = period.getInt("requests");
      assertThat(0.2 * byRule + period.getDouble("mean_own_discount") * (all - byRule))
          .isCloseTo(period.getDouble("mean_discount") * all, within(1e-6));
    }
  }

  @Test
  void eachWarningIsGivenOnceAndSurvivesResumingAndReading() {
    Study warned =
        study
            .seeds(2)
            .vehicles(8)
            .rule("max-search-work", 1)
            .rule("max-vehicles-tried", 1)
            .plusPolicy("oracle", Policy.lookahead(alone.city()), "1");
    StudyResults results = warned.run(out);

    assertThat(results.runs().longColumn("caps_reached").sum()).isPositive();
    assertThat(results.warnings())
        .filteredOn(text -> text.contains("max-vehicles-tried"))
        .hasSize(1);
    assertThat(results.warnings())
        .filteredOn(text -> text.contains("history"))
        .singleElement()
        .asString()
        .contains("In 2 of", "oracle");
    assertThat(StudyResults.read(out).warnings()).isEqualTo(results.warnings());
    assertThat(warned.run(out).warnings()).isEqualTo(results.warnings());
    assertThat(study.run().warnings()).allMatch(text -> text.contains("were lost"));
  }

  @Test
  void rulesThatAnyRunWouldRefuseStopTheStudyBeforeItsFirst() {
    List<Study> unfit =
        List.of(
            study.rule("travel-times", "one-speed", "network"),
            study.rule("step-seconds", 10, 0.01).rule("patience-seconds", 1e6),
            study.rule("discount-low", 0.2, 0.6),
            study.capacities(4, 1000));
    for (Study refused : unfit) {
      assertThatThrownBy(() -> refused.run(out)).isInstanceOf(InputException.class);
    }
    assertThat(out).doesNotExist();
  }

  @Test
  void aFilesSpeedProfileIsBesideItAndDecidesItsRuns() {
    Path file = folder.resolve("study.json");
    Path profile = folder.resolve("speeds.csv");
    AtomicFiles.write(
        file,
        """
        {"cities": "town", "vehicles": 3, "policies": [], "seeds": 1, "speedProfile": "speeds.csv"}
        """);
    AtomicFiles.write(profile, "hour,factor\n16,0.5\n17,2\n");
    assertRow(Study.read(file), alone.speedProfile(SpeedProfile.read(profile)));
    assertThat(ran(Study.read(file))).isFalse();
    AtomicFiles.write(profile, "hour,factor\n16,0.6\n17,2\n");
    assertThat(ran(Study.read(file))).isTrue();
  }

  @Tag("slow")
  @Test
  void aRiderModelIsKnownByItsNameAndItsAnswers() {
    RiderChoice eager = (request, offer) -> offer.discount();
    Study withEager = study.riders("mine", () -> eager);
    assertRow(withEager, alone.riders(() -> eager));
    assertThat(StudyResults.read(out).runs().getString(0, "rider_model")).isEqualTo("mine");
    assertThat(ran(withEager)).isFalse();
    assertThat(ran(study.riders("other", () -> eager))).isTrue();
    assertThat(ran(study.riders("mine", () -> (request, offer) -> offer.discount() / 2))).isTrue();
  }

  @Test
  void aPresetLiesUnderTheRulesWhicheverComesFirst() {
    String name = "paper-fit";
    Path file = folder.resolve("study.json");
    AtomicFiles.write(
        file,
        """
          {"cities": "town", "vehicles": 3, "policies": [], "seeds": 1,
           "rules": {"patience-seconds": 17}, "preset": "%s"}
          """
            .formatted(name));
    assertRow(Study.read(file), alone.rules(Rules.preset(name).with("patience-seconds", 17)));
    assertThat(StudyResults.read(out).runs().getString(0, "preset")).isEqualTo(name);
    assertThatThrownBy(() -> study.preset("paper")).hasMessageContaining("paper-fit");
  }

  private void assertRow(Study changed, Simulation same) {
    assertThat(row(changed.run(out), "fixed:0.4").getDouble("revenue_per_vehicle"))
        .isCloseTo(same.run().revenuePerVehicle(), within(1e-8))
        .isNotCloseTo(alone.run().revenuePerVehicle(), within(1e-8));
  }

  private boolean ran(Study changed) {
    var made = new AtomicLong();
    changed.progress((task, done, total) -> made.addAndGet(done)).run(out);
    return made.get() > 0;
  }

  private static Row row(StudyResults results, String policy) {
    var runs = results.runs();
    return runs.where(runs.stringColumn("policy").isEqualTo(policy)).row(0);
  }
}
