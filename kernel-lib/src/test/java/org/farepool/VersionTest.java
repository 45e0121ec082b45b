package org.farepool;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class VersionTest {
  @Test
  void theBuildTheCitationAndTheChangelogNameOneVersion() {
    String number = Version.number();
    assertThat(Path.of("../pom.xml"))
        .content()
        .contains("<artifactId>farepool</artifactId>\n  <version>" + number + "</version>");
    assertThat(Path.of("../CITATION.cff")).content().contains("\nversion: " + number + "\n");
    assertThat(Path.of("../CHANGELOG.md")).content().contains("\n## " + number + "\n");
  }
}
