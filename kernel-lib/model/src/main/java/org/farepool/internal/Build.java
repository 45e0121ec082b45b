package org.farepool.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.farepool.Version;

/** The farepool that made a result. The commit is empty if it is not known. */
public record Build(String version, String commit) {
  /** The one that is running. */
  public static Build running() {
    return new Build(Version.number(), Version.commit().orElse(""));
  }

  /** The fields by which a saved file names it. */
  public Map<String, String> fields() {
    Map<String, String> fields = new LinkedHashMap<>(Map.of("version", version));
    if (!commit.isEmpty()) {
      fields.put("commit", commit);
    }
    return fields;
  }
}
