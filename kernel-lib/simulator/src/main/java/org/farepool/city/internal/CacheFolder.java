package org.farepool.city.internal;

import java.nio.file.Path;
import java.util.Optional;

/** Where downloads and indexes are kept unless the user names a place. */
public final class CacheFolder {
  private CacheFolder() {}

  /** {@code FAREPOOL_CACHE}, or {@code farepool} among the user's caches. */
  public static Path standard() {
    Path home = variable("HOME").orElse(Path.of(System.getProperty("user.home")));
    Path caches = variable("XDG_CACHE_HOME").orElse(home.resolve(".cache"));
    return variable("FAREPOOL_CACHE").orElse(caches.resolve("farepool"));
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(text -> !text.isBlank()).map(Path::of);
  }
}
