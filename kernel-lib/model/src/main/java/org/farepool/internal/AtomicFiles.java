package org.farepool.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.farepool.InputException;

/** Writes a file beside its place and then renames it, so that no reader sees half of it. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Something that writes a file's bytes. */
  @FunctionalInterface
  public interface Content {
    /** Writes everything; an exception leaves any earlier file as it was. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes text as UTF-8, making the folders above it. */
  public static void write(Path file, String text) {
    write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  /** Writes bytes, making the folders above them. */
  public static void write(Path file, Content content) {
    if (Files.isDirectory(file)) {
      throw new InputException("%s is a folder. Name a file to write.".formatted(file));
    }
    Path partial = file.toAbsolutePath().resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      Path folder = partial.getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try {
        try (var out =
            new BufferedOutputStream(
                Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW))) {
          content.writeTo(out);
        }
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      if (e instanceof ClosedByInterruptException) {
        Interrupts.check();
      }
      throw new InputException(
          "Cannot write %s: %s. Choose another place.".formatted(file, reason(e)), e);
    }
  }

  private static String reason(IOException e) {
    if (e instanceof FileAlreadyExistsException) {
      return e.getMessage() + " is a file, not a folder";
    }
    return e instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(e.getMessage());
  }
}
