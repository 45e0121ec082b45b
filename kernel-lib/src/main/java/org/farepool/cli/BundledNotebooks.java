package org.farepool.cli;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.farepool.InputException;
import org.farepool.internal.AtomicFiles;

/** The notebooks that are packed in the jar. */
final class BundledNotebooks {
  private BundledNotebooks() {}

  /**
   * Lays out a folder like a clone: the notebooks that it lacks, and the jar where their first cell
   * looks for it. A notebook that is already there is never touched.
   */
  static void unpack(Path jar, Path project) throws IOException {
    if (!Files.isRegularFile(jar)) {
      throw new InputException("Only farepool.jar holds the notebooks. Build it with mvn package.");
    }
    if (Files.isRegularFile(project)) {
      throw new InputException(project + " is a file. Name a folder with --dir.");
    }
    Path notebooks = Files.createDirectories(project.resolve("notebooks"));
    try (FileSystem packed = FileSystems.newFileSystem(jar)) {
      for (Path notebook : Folders.files(packed.getPath("org/farepool/notebooks"), ".ipynb")) {
        Path copy = notebooks.resolve(notebook.getFileName().toString());
        if (!Files.exists(copy)) {
          AtomicFiles.write(copy, out -> Files.copy(notebook, out));
        }
      }
    }
    Path library = project.resolve("kernel-lib/target/farepool.jar");
    if (!Files.exists(library) || Files.mismatch(jar, library) >= 0) {
      AtomicFiles.write(library, out -> Files.copy(jar, out));
    }
  }
}
