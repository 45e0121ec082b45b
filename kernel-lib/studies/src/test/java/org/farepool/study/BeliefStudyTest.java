package org.farepool.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.farepool.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A study whose riders do not follow the acceptance curve. */
class BeliefStudyTest {
  @TempDir Path folder;

  private Study study() {
    return Study.of(Town.write(folder.resolve("town"), 30).toString())
        .vehicles(5)
        .seeds(2)
        .rule("riders", "classes");
  }

  @Test
  void aWrongBeliefWarnsOnceUntilItIsAskedFor() {
    Path out = folder.resolve("out");
    Study rgds = study().policies("rgds");
    assertThat(rgds.run(out).warnings())
        .filteredOn(warning -> warning.contains("Set belief"))
        .singleElement()
        .asString()
        .startsWith("In 2 of");
    assertThat(rgds.rule("belief", "curve", "riders").run(out).warnings())
        .noneMatch(warning -> warning.contains("Set belief"));
  }

  @Test
  void rinsIsRefusedBeforeAnyRun() {
    assertThatThrownBy(study().policies("rins").rule("belief", "riders")::run)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("rins cannot price");
  }
}
