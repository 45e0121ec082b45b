package org.farepool;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Properties;

/** Which farepool this is. Saved runs, studies and policies name it. */
public final class Version {
  /** A resource and no class, so that a new commit alone changes no study's fingerprint. */
  private static final String RESOURCE = "version.properties";

  private Version() {}

  /** The number of the release, such as {@code 0.2.0}. */
  public static String number() {
    return read("number");
  }

  /**
   * The git commit that was built, such as {@code 9da3289c01d2}, if the build was in a git clone.
   * It ends in {@code -dirty} if files had been changed since that commit.
   */
  public static Optional<String> commit() {
    return Optional.of(read("commit")).filter(commit -> commit.matches("[0-9a-f]+(-dirty)?"));
  }

  private static String read(String key) {
    try (InputStream in = Version.class.getResourceAsStream(RESOURCE)) {
      if (in == null) {
        throw new IllegalStateException("The build left out " + RESOURCE + ". Build again.");
      }
      Properties properties = new Properties();
      properties.load(in);
      return properties.getProperty(key, "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
