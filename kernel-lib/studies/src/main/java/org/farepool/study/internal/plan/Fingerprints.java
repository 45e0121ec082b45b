package org.farepool.study.internal.plan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import org.farepool.internal.Checksums;
import org.farepool.internal.Json;
import org.ojalgo.optimisation.ExpressionsBasedModel;

/** Digests of everything that decides a run's result, so that a stale run is never reused. */
public final class Fingerprints {
  /** Our code and data, less what only shows results and the results that are stored. */
  private static final Pattern DECIDING =
      Pattern.compile("org/farepool/(?!(plot|notebook|notebooks|cli|data/studies)/).*");

  private Fingerprints() {}

  /** A digest of texts in order. */
  static String of(List<String> texts) {
    return Checksums.sha256(Json.write(texts)).substring(0, 32);
  }

  /**
   * A digest of the compiled code and bundled data that decide results, the LP solver included. A
   * version number would not do: it stays the same from one build to the next.
   */
  static String library() {
    return Library.FINGERPRINT;
  }

  /** A digest of the files whose paths match, the same for a jar and for the folder it packs. */
  static String ofCode(Path jarOrFolder, Pattern paths) throws IOException {
    SortedMap<String, Long> checksums = new TreeMap<>();
    if (Files.isDirectory(jarOrFolder)) {
      try (Stream<Path> files = Files.walk(jarOrFolder)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String name = jarOrFolder.relativize(file).toString().replace('\\', '/');
          if (paths.matcher(name).matches()) {
            var crc = new CRC32();
            crc.update(Files.readAllBytes(file));
            checksums.put(name, crc.getValue());
          }
        }
      }
    } else {
      try (var jar = new ZipFile(jarOrFolder.toFile())) {
        jar.stream()
            .filter(entry -> !entry.isDirectory())
            .filter(entry -> paths.matcher(entry.getName()).matches())
            .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
      }
    }
    return of(List.of(checksums.toString()));
  }

  /** The jar or folder that a class was loaded from, if it is a plain one. */
  public static Optional<Path> home(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source == null
        || source.getLocation() == null
        || !source.getLocation().getProtocol().equals("file")) {
      return Optional.empty();
    }
    try {
      return Optional.of(Path.of(source.getLocation().toURI()));
    } catch (URISyntaxException unescaped) {
      return Optional.of(Path.of(source.getLocation().getPath()));
    }
  }

  /** Computed on first use. */
  private static final class Library {
    static final String FINGERPRINT =
        of(
            List.of(
                code(Fingerprints.class, DECIDING),
                code(ExpressionsBasedModel.class, Pattern.compile("org/ojalgo/.*"))));

    /** Code that cannot be read matches no other process's, so nothing of it is reused. */
    private static String code(Class<?> type, Pattern paths) {
      Optional<Path> home = home(type).filter(Files::isReadable);
      try {
        return home.isPresent() ? ofCode(home.get(), paths) : UUID.randomUUID().toString();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
