package org.farepool.internal;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.farepool.InputException;

/**
 * A result of several files, in a folder that may hold others too. The files are written to a
 * hidden folder, and one rename of that folder makes them the result. Then they are moved into
 * place. If the process dies among those moves, readers still find each file through {@link #file},
 * and the next writer ends the moves. An empty file there stands for one that is to go.
 *
 * @param members each file's name and kind, in the order of the moves; the first is the summary
 */
public record ResultFolder(Path folder, List<Map.Entry<String, FileKind>> members) {
  private static final int MOST_ATTEMPTS = 100;

  /** Where to read a file of the result. */
  public Path file(String name) {
    return (Files.exists(pending().resolve(name)) ? pending() : folder).resolve(name);
  }

  /** Whether the result has a file. */
  public boolean has(String name) {
    return file(name).toFile().length() > 0;
  }

  /** Refuses a folder that cannot be written to, or where a file of another kind has our name. */
  public void check() {
    members.forEach(file -> AtomicFiles.check(folder.resolve(file.getKey()), file.getValue()));
  }

  /** Refuses files without their summary, which are no saved result but someone's own copies. */
  public void refuseStrays() {
    String summary = members.get(0).getKey();
    for (Map.Entry<String, FileKind> member : members) {
      if (has(member.getKey()) && !has(summary)) {
        throw new InputException(
            "Cannot write %s: it exists, and no %s shows it to be a saved result. Move it away, or choose another folder."
                .formatted(folder.resolve(member.getKey()), summary));
      }
    }
  }

  /** Replaces the result by these files, and deletes the members that are not among them. */
  public void write(Map<String, byte[]> files) {
    Path partial = AtomicFiles.partial(folder);
    try {
      Files.createDirectories(partial);
      try {
        check();
        for (Map.Entry<String, FileKind> member : members) {
          String name = member.getKey();
          Files.write(partial.resolve(name), files.getOrDefault(name, new byte[0]));
        }
        commit(partial);
      } finally {
        AtomicFiles.discard(partial);
      }
      moveIntoPlace();
      AtomicFiles.discardAbandoned(folder);
    } catch (IOException e) {
      throw AtomicFiles.failure(folder, e);
    }
  }

  /** The rename fails while another process has files pending. */
  private void commit(Path partial) throws IOException {
    for (int attempt = 1; Files.exists(partial); attempt++) {
      try {
        moveIntoPlace();
        Files.move(partial, pending(), ATOMIC_MOVE);
      } catch (FileSystemException taken) {
        if (attempt == MOST_ATTEMPTS) {
          throw taken;
        }
      }
    }
  }

  private void moveIntoPlace() throws IOException {
    for (Map.Entry<String, FileKind> member : members) {
      Path file = pending().resolve(member.getKey());
      try {
        if (Files.size(file) > 0) {
          Files.move(file, folder.resolve(member.getKey()), ATOMIC_MOVE);
        } else {
          Files.deleteIfExists(folder.resolve(member.getKey()));
          Files.delete(file);
        }
      } catch (NoSuchFileException moved) {
        // It is in place already.
      }
    }
    try {
      Files.deleteIfExists(pending());
    } catch (DirectoryNotEmptyException next) {
      // Another process has just put its own files there, and will move them.
    }
  }

  private Path pending() {
    return folder.resolve("." + members.get(0).getKey() + ".saving");
  }
}
