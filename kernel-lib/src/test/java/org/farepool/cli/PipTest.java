package org.farepool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class PipTest {
  @Test
  void blamesTheNetworkOnlyForTheNetwork() {
    assertThat(Pip.remedy("Retrying after connection broken by 'NewConnectionError('"))
        .contains("needs the network");
    assertThat(Pip.remedy("ERROR: [Errno 28] No space left on device")).startsWith("The disk");
    assertThat(Pip.remedy("ERROR: Hashes are required in --require-hashes mode"))
        .contains("pip config list")
        .doesNotContain("network");
  }

  @Test
  void installsNothingButTheLockAndIntoTheEnvironment() throws IOException {
    assertThat(Pip.install(Path.of("lock"))).contains("--no-user", "--no-deps");
    List<String> lock = Jupyter.resource("requirements.txt").lines().toList();
    assertThat(lock).allMatch(line -> line.matches("[a-z0-9-]+==[\\w.]+( ; [^/]+)?"));
    assertThat(Jupyter.resource("requirements.in").lines().filter(line -> !line.startsWith("#")))
        .allMatch(
            asked ->
                lock.contains(asked) || lock.stream().anyMatch(l -> l.startsWith(asked + "==")));
  }
}
