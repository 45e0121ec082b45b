package org.farepool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundledNotebooksTest {
  @Test
  void addsWhatIsMissingAndKeepsEdits(@TempDir Path folder) throws IOException {
    Path jar = folder.resolve("farepool.jar");
    try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      Path packed = Files.createDirectories(zip.getPath("org/farepool/notebooks"));
      Files.writeString(packed.resolve("01.ipynb"), "one");
      Files.writeString(packed.resolve("02.ipynb"), "two");
      Path docs = Files.createDirectories(zip.getPath("org/farepool/manual/docs"));
      Files.writeString(docs.resolve("model.md"), "the model");
    }
    Path project = folder.resolve("my lab");
    BundledNotebooks.unpack(jar, project);
    Files.writeString(project.resolve("notebooks/01.ipynb"), "edited");
    Files.delete(project.resolve("notebooks/02.ipynb"));
    Files.writeString(project.resolve("kernel-lib/target/farepool.jar"), "an older jar");

    BundledNotebooks.unpack(jar, project);

    assertThat(project.resolve("notebooks/01.ipynb")).hasContent("edited");
    assertThat(project.resolve("notebooks/02.ipynb")).hasContent("two");
    assertThat(project.resolve("docs/model.md")).hasContent("the model");
    assertThat(project.resolve("kernel-lib/target/farepool.jar")).hasSameBinaryContentAs(jar);
  }
}
