package org.farepool.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.farepool.Progress;
import org.farepool.Version;
import org.farepool.city.City;
import org.farepool.internal.Json;
import org.farepool.internal.TextFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What was asked of a study is what its results show, select and save. */
class StudyResultsTest {
  private static final String LOOKAHEAD = "best fixed with lookahead matching";

  @TempDir Path folder;
  private Study study;

  @BeforeEach
  void planAStudy() {
    City town = City.read(Town.write(folder.resolve("town"), 60));
    study = Study.of(town).vehicles(3).seeds(2).progress(Progress.silent());
  }

  @Test
  void everyPolicyAskedForHasARowAndThoseOfASearchHaveNone() {
    StudyResults results = study.policies("fixed:0.3", "fixed:0.33", LOOKAHEAD).run(folder);
    for (StudyResults shown : new StudyResults[] {results, StudyResults.read(folder)}) {
      assertThat(shown.policies())
          .containsExactly("best fixed", "fixed:0.3", "fixed:0.33", LOOKAHEAD);
      assertThat(shown.summary().rowCount()).isEqualTo(4);
      assertThat(shown.overall().stringColumn("policy")).contains("fixed:0.3");
      assertThat(shown.gains().columnNames()).contains("fixed:0.3");
    }
    assertThat(results.where("policy", "fixed:0.4").policies()).contains("fixed:0.4");
  }

  @Test
  void aValueSelectsRunsHoweverTheStudyTookIt() {
    StudyResults results =
        study
            .policies("fixed:0.30")
            .rule("abandonmentCost", 0.0, 10.0)
            .rule("matching", "Route")
            .run();
    assertThat(results.where("abandonment-cost", 10.0).markets()).hasSize(1);
    assertThat(results.where("abandonmentCost", "1e1", 0).markets()).hasSize(2);
    assertThat(results.where("matching", "Route").where("vehicles", 3.0).markets()).hasSize(2);
    assertThat(results.against("Fixed: 0.30").baseline()).isEqualTo("fixed:0.3");
    assertThatThrownBy(() -> results.where("abandonment-cost", 10.5)).hasMessageContaining("0, 10");
  }

  @Test
  void savedResultsKeepTheirBaselineAndTheVersionThatMadeThem() {
    StudyResults results = study.policies("rins").run().against("rins");
    results.save(folder.resolve("first"));
    StudyResults read = StudyResults.read(folder.resolve("first"));
    assertThat(read.baseline()).isEqualTo("rins");
    assertThat(read.summary().printAll()).isEqualTo(results.summary().printAll());
    read.save(folder.resolve("again"));
    Path about = folder.resolve("again/results.json");
    assertThat(TextFiles.read(about))
        .isEqualTo(TextFiles.read(folder.resolve("first/results.json")));
    assertThat(Json.read(about).get("version").text()).isEqualTo(Version.number());
    assertThat(Json.read(about).find("commit").map(Json::text)).isEqualTo(Version.commit());
  }
}
