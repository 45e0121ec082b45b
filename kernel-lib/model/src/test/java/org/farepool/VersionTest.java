package org.farepool;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class VersionTest {
  @Test
  void theBuildTheCitationAndTheChangelogNameOneVersion() {
    String number = Version.number();
    assertThat(Repository.path("pom.xml"))
        .content()
        .contains("<artifactId>farepool</artifactId>\n  <version>" + number + "</version>");
    assertThat(Repository.path("CITATION.cff")).content().contains("\nversion: " + number + "\n");
    assertThat(Repository.path("CHANGELOG.md")).content().contains("\n## " + number + "\n");
  }
}
