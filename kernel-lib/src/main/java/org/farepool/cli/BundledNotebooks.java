package org.farepool.cli;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.farepool.InputException;
import org.farepool.internal.AtomicFiles;

/** The notebooks that are packed in the jar, and the pages that they link to. */
final class BundledNotebooks {
  private BundledNotebooks() {}

  /**
   * Lays out a folder like a clone: the notebooks, pages and data that it lacks, and the jar where
   * a notebook's first cell looks for it. Any other file that is already there is never touched.
   */
  static void unpack(Path jar, Path project) throws IOException {
    if (!Files.isRegularFile(jar)) {
      throw new InputException("Only farepool.jar holds the notebooks. Build it with mvn package.");
    }
    copyMissing(jar, "org/farepool/notebooks", project.resolve("notebooks"));
    copyMissing(jar, "org/farepool/data", project.resolve("data"));
    copyMissing(jar, "org/farepool/manual", project);
    Folders.copyIfChanged(jar, project.resolve("kernel-lib/target/farepool.jar"));
  }

  /** Copies what a folder lacks of a clone's pages and of its notebooks, which have outputs. */
  static void copyPages(Path clone, Path project) throws IOException {
    for (String name : List.of("README.md", "CHANGELOG.md", "docs", "figures", "notebooks")) {
      copyMissing(clone.resolve(name), project.resolve(name));
    }
  }

  /** Copies those files of a folder in the jar that the target lacks. */
  static void copyMissing(Path jar, String packedFolder, Path target) throws IOException {
    try (FileSystem packed = FileSystems.newFileSystem(jar)) {
      copyMissing(packed.getPath(packedFolder), target);
    }
  }

  private static void copyMissing(Path source, Path target) throws IOException {
    if (Files.isDirectory(source)) {
      for (Path entry : Folders.entries(source)) {
        copyMissing(entry, target.resolve(entry.getFileName().toString()));
      }
    } else if (Files.exists(source) && !Files.exists(target)) {
      AtomicFiles.write(target, out -> Files.copy(source, out));
    }
  }
}
