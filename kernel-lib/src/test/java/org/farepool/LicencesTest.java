package org.farepool;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LicencesTest {
  /** What a library may call its licence, by the file in META-INF/licenses that has the text. */
  private static final Map<String, String> NAMES =
      Map.of(
          "Apache-2.0", ".*Apache.*2.*",
          "MIT", ".*MIT.*",
          "BSD-3-Clause", ".*(BSD-3|Eclipse Distribution).*",
          "EPL-2.0", ".*Eclipse Public.*2\\.0.*",
          "LGPL-2.1", ".*Lesser.*2\\.1.*",
          "LGPL-3.0", ".*(LGPL|Lesser).*");

  /** ICU brings its own. */
  @Test
  void everyLibraryInTheJarHasItsLicenceText() throws IOException {
    String list = resource("/META-INF/THIRD-PARTY.txt");
    assumeTrue(!list.isEmpty(), "Maven generates the list");
    List<String> libraries =
        list.lines().map(String::strip).filter(line -> line.startsWith("(")).toList();
    assertThat(libraries)
        .anyMatch(line -> line.contains("osmpbf"))
        .noneMatch(line -> line.contains("junit"));
    assertThat(libraries)
        .allMatch(
            line -> line.contains("icu4j") || NAMES.values().stream().anyMatch(line::matches));
    for (String name : NAMES.keySet()) {
      assertThat(resource("/META-INF/licenses/" + name + ".txt")).as(name).hasSizeGreaterThan(1000);
    }
    assertThat(resource("/LICENSE")).isEqualTo(Files.readString(Path.of("../LICENSE")));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = InputException.class.getResourceAsStream(name)) {
      return in == null ? "" : new String(in.readAllBytes(), UTF_8);
    }
  }
}
