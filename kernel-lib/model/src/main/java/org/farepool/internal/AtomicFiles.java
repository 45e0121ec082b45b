package org.farepool.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.UUID;
import org.farepool.InputException;

/**
 * The one way to write a file. It is written beside its place and then renamed, so that no reader
 * sees half of it. A result replaces only a file of its own {@link FileKind}.
 */
public final class AtomicFiles {
  private static final long ABANDONED_AFTER_MS = 10 * 60_000;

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
    Path folder = file.toAbsolutePath().resolveSibling("");
    Path partial = partial(folder);
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try {
        try (var out =
            new BufferedOutputStream(
                Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW))) {
          content.writeTo(out);
        }
        refuseOtherKind(file, FileKind.of(partial));
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Refuses now what {@link #write} would refuse after the work, and leaves nothing behind. */
  public static void check(Path file, FileKind kind) {
    Path above = file.toAbsolutePath().resolveSibling("");
    while (!Files.exists(above, LinkOption.NOFOLLOW_LINKS) && above.getParent() != null) {
      above = above.getParent();
    }
    try {
      if (!Files.isDirectory(above)) {
        throw new FileAlreadyExistsException(above.toString());
      }
      refuseOtherKind(file, kind);
      Files.delete(Files.createFile(partial(above)));
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Deletes what killed processes left half written in a folder some time ago. */
  public static void discardAbandoned(Path folder) {
    long before = System.currentTimeMillis() - ABANDONED_AFTER_MS;
    for (File file : contents(folder)) {
      if (file.getName().matches("\\.[0-9a-f-]{36}\\.part") && file.lastModified() < before) {
        discard(file.toPath());
      }
    }
  }

  static Path partial(Path folder) {
    return folder.resolve("." + UUID.randomUUID() + ".part");
  }

  /** Deletes a partial file or folder, as far as it can. */
  static void discard(Path partial) {
    if (!Files.isSymbolicLink(partial)) {
      contents(partial).forEach(File::delete);
      partial.toFile().delete();
    }
  }

  static InputException failure(Path file, IOException e) {
    if (e instanceof ClosedByInterruptException) {
      Interrupts.check();
    }
    return new InputException(
        "Cannot write %s: %s. Choose another place.".formatted(file, reason(e)), e);
  }

  private static List<File> contents(Path folder) {
    File[] files = folder.toAbsolutePath().toFile().listFiles();
    return files == null ? List.of() : List.of(files);
  }

  private static void refuseOtherKind(Path file, FileKind kind) throws IOException {
    try {
      BasicFileAttributes old = Files.readAttributes(file, BasicFileAttributes.class);
      if (old.isDirectory()) {
        throw new InputException("%s is a folder. Name a file to write.".formatted(file));
      }
      if (old.isOther()
          || (kind != FileKind.OTHER && old.size() > 0 && FileKind.of(file) != kind)) {
        throw new InputException(
            "Cannot write %s: it exists, and is not %s. Move it away, or choose another place."
                .formatted(file, kind));
      }
    } catch (NoSuchFileException absent) {
      // There is nothing to lose.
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
