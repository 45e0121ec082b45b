package org.farepool.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.farepool.internal.AtomicFiles;

/** Lists, fills and removes folders. */
final class Folders {
  private Folders() {}

  /** What a folder holds, in order. */
  static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }

  /** The files among them whose names end in this way; none if the folder is missing. */
  static List<Path> files(Path folder, String ending) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    return entries(folder).stream()
        .filter(file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
        .toList();
  }

  /** Copies a file unless the target already holds the same bytes. */
  static void copyIfChanged(Path source, Path target) throws IOException {
    if (!Files.exists(target) || Files.mismatch(source, target) >= 0) {
      AtomicFiles.write(target, out -> Files.copy(source, out));
    }
  }

  /** Removes a folder and all in it, without following links. */
  static void delete(Path folder) throws IOException {
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> entries = Files.walk(folder)) {
        for (Path entry : entries.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(entry);
        }
      }
    }
  }
}
