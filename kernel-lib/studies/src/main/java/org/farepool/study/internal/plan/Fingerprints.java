package org.farepool.study.internal.plan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import org.farepool.internal.Checksums;
import org.farepool.internal.Json;

/** Digests of everything that decides a run's result, so that a stale run is never reused. */
public final class Fingerprints {
  /** Our own packages, and those of the libraries that solve, search and read a city's files. */
  private static final List<String> FOLDERS =
      List.of(
          "org/farepool",
          "org/ojalgo",
          "org/apache/commons/math3",
          "org/jgrapht",
          "org/jheaps",
          "de/siegmar/fastcsv",
          "com/fasterxml/jackson/core",
          "org/apache/commons/compress",
          "org/apache/commons/io",
          "crosby/binary",
          "com/google/protobuf",
          "org/apache/parquet",
          "org/apache/hadoop",
          "shaded/parquet",
          "io/airlift/compress",
          "org/brotli",
          "org/locationtech/proj4j",
          "proj4");

  /**
   * The classes in those folders, the definitions of projections, and the bundled inputs of a run.
   */
  private static final Pattern DECIDING =
      Pattern.compile(
          "(%s)/.*\\.class|proj4/.*|org/farepool/readers/.*|org/farepool/data/(cities|policies|presets|samples)/.*(?<!\\.md)"
              .formatted(String.join("|", FOLDERS)));

  /** Our code that neither makes a run nor works out the figures that are saved of it. */
  private static final Pattern BESIDE =
      Pattern.compile(
          "org/farepool/((plain|plot|notebook|cli)/|study/(?!internal/(log|plan|results|run)/)"
              + "|(Version|pricing/MethodComparison)[.$]).*");

  private Fingerprints() {}

  /** A digest of texts in order. */
  static String of(List<String> texts) {
    return Checksums.sha256(Json.write(texts)).substring(0, 32);
  }

  /**
   * A digest of the compiled code and bundled data that decide results. A version number would not
   * do: it stays the same from one build to the next.
   */
  static String library() {
    return Library.FINGERPRINT;
  }

  /**
   * The digest of what a class loader holds, the same for folders, several jars and one jar. Code
   * that cannot be listed matches no other process's, so nothing of it is reused.
   */
  static String ofCode(ClassLoader loader) {
    Map<String, Long> checksums = new TreeMap<>();
    Set<Path> jars = new LinkedHashSet<>();
    try {
      for (String folder : FOLDERS) {
        for (URL place : Collections.list(loader.getResources(folder))) {
          if (place.getProtocol().equals("file")) {
            addFolder(folder, path(place), checksums);
          } else if (place.toString().startsWith("jar:file:")) {
            Path jar = path(((JarURLConnection) place.openConnection()).getJarFileURL());
            if (jars.add(jar)) {
              addJar(jar, checksums);
            }
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    boolean listed = checksums.containsKey("org/farepool/simulation/Simulation.class");
    return listed ? of(List.of(checksums.toString())) : UUID.randomUUID().toString();
  }

  /** The path of a URL that begins with {@code file:}. */
  public static Path path(URL file) {
    try {
      return Path.of(file.toURI());
    } catch (URISyntaxException unescaped) {
      return Path.of(file.getPath());
    }
  }

  private static void addFolder(String name, Path folder, Map<String, Long> checksums)
      throws IOException {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String entry = name + "/" + folder.relativize(file).toString().replace('\\', '/');
        if (decides(entry)) {
          var crc = new CRC32();
          crc.update(Files.readAllBytes(file));
          checksums.putIfAbsent(entry, crc.getValue());
        }
      }
    }
  }

  private static void addJar(Path file, Map<String, Long> checksums) throws IOException {
    try (var jar = new ZipFile(file.toFile())) {
      jar.stream()
          .filter(entry -> !entry.isDirectory() && decides(entry.getName()))
          .forEach(entry -> checksums.putIfAbsent(entry.getName(), entry.getCrc()));
    }
  }

  private static boolean decides(String entry) {
    return DECIDING.matcher(entry).matches() && !BESIDE.matcher(entry).matches();
  }

  /** Computed on first use. */
  private static final class Library {
    static final String FINGERPRINT = ofCode(Fingerprints.class.getClassLoader());
  }
}
