package org.farepool;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Reference files that are not ours to distribute. A test that needs an absent one is skipped. */
public final class Shared {
  private Shared() {}

  public static Path path(String relative) {
    Path path = Path.of("..", "..", "shared", relative);
    assumeTrue(Files.exists(path), "the reference file " + relative + " is not on this machine");
    return path;
  }
}
