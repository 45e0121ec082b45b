package org.farepool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reference files that are not ours to distribute. A test that needs one is skipped only where the
 * whole collection is absent, so that a wrong path fails.
 */
public final class Shared {
  private Shared() {}

  public static Path path(String relative) {
    Path all = Repository.path("../shared");
    assumeTrue(
        Files.exists(all.resolve("steps-expected.json")),
        "the reference file " + relative + " is not on this machine");
    assertThat(all.resolve(relative)).exists();
    return all.resolve(relative);
  }
}
