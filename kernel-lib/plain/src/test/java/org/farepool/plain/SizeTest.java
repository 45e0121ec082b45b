package org.farepool.plain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The library must stay short enough for one sitting. */
class SizeTest {
  @Test
  void theSourceHasAtMost900LinesWithItsCommentsAndImports() throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        lines.addAll(Files.readAllLines(file));
      }
    }
    assertThat(lines).contains("package org.farepool.plain;");
    assertThat(lines.size()).isLessThanOrEqualTo(900);
    assertThat(lines.stream().filter(line -> line.length() > 100)).isEmpty();
  }
}
