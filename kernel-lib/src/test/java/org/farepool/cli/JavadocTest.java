package org.farepool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavadocTest {
  @Tag("slow")
  @Test
  void isWrittenFromTheSourceInAJarWithoutItsInternals(@TempDir Path folder) throws IOException {
    Path jar = folder.resolve("farepool.jar");
    try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      for (String name : new String[] {"toy", "internal.read"}) {
        Path source =
            Files.createDirectories(
                zip.getPath("org/farepool/source/org/farepool", name.split("\\.")));
        Files.writeString(
            source.resolve("Toy.java"),
            "package org.farepool." + name + "; /** A plaything. */ public class Toy {}");
      }
    }
    Path pages = folder.resolve("my pages");

    new Javadoc(pages, jar).write(System.err::println);

    assertThat(pages.resolve("org/farepool/toy/Toy.html")).content().contains("A plaything.");
    assertThat(pages.resolve("org/farepool/internal")).doesNotExist();
  }
}
