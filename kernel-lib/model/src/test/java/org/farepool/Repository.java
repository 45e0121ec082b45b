package org.farepool;

import java.nio.file.Files;
import java.nio.file.Path;

/** The files of this clone, wherever in it a test is run from. */
public final class Repository {
  private Repository() {}

  public static Path path(String relative) {
    for (Path folder = Path.of("").toAbsolutePath(); folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve("kernel-lib/pom.xml"))) {
        return folder.resolve(relative).normalize();
      }
    }
    throw new IllegalStateException("The tests must run inside a clone of farepool.");
  }
}
