package org.farepool.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.farepool.Version;
import org.farepool.internal.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The jar that the launcher built, which holds only a part of fastutil and of ICU4J. */
@EnabledIfSystemProperty(
    named = "farepool.jar",
    matches = ".+",
    disabledReason = "run ./farepool test")
class JarTest {
  private static final Pattern TRIMMED =
      Pattern.compile("(?<!shaded/parquet/)(?:it/unimi/dsi|com/ibm/icu)/[\\w/$]+");

  private final Path jar = Path.of(System.getProperty("farepool.jar", ""));

  @Test
  void isAtMost42Megabytes() throws IOException {
    assertThat(Files.size(jar)).isLessThanOrEqualTo(42_000_000);
  }

  @Test
  void namesItsVersionAndInACloneItsCommit() throws Exception {
    boolean known = Files.exists(Path.of("../.git")) && Programs.find("git").isPresent();
    assertThat(java("-jar", jar.toString(), "--version"))
        .startsWith("farepool " + Version.number())
        .matches(known ? ".* \\(commit [0-9a-f]{12,}(-dirty)?\\)" : "farepool \\S+");
  }

  /** Follows every name in every class file, so signatures and rare branches count too. */
  @Test
  void holdsEveryClassOfTheTrimmedLibrariesThatOtherCodeCanReach() throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      List<ZipEntry> reached = new ArrayList<>(Collections.list(zip.entries()));
      reached.removeIf(
          entry ->
              !entry.getName().endsWith(".class") || TRIMMED.matcher(entry.getName()).lookingAt());
      Set<String> named = new TreeSet<>();
      for (int i = 0; i < reached.size(); i++) {
        for (String name : namesIn(zip, reached.get(i))) {
          if (named.add(name)) {
            ZipEntry entry = zip.getEntry(name + ".class");
            assertThat(entry).as("%s, which %s uses", name, reached.get(i)).isNotNull();
            reached.add(entry);
          }
        }
      }
      assertThat(named).hasSizeGreaterThan(1000).contains("com/ibm/icu/text/CharsetDetector");
    }
  }

  @Test
  void tablesawDoesWhatItDoesWithTheWholeLibraries(@TempDir Path folder) throws Exception {
    String program = "src/test/resources/jar/Tables.java";
    String whole = System.getProperty("java.class.path");
    assertThat(java("-Dfile.encoding=UTF-8", "-cp", jar.toString(), program, folder.toString()))
        .contains("70000", "ISO-8859-1 Zürich")
        .isEqualTo(java("-Dfile.encoding=UTF-8", "-cp", whole, program, folder.toString()));
  }

  @Test
  void holdsAllTheData() throws IOException {
    Path data = Path.of("../data");
    try (FileSystem packed = FileSystems.newFileSystem(jar);
        Stream<Path> files = Files.walk(data)) {
      assertThat(files.filter(Files::isRegularFile).map(file -> data.relativize(file).toString()))
          .as("each module's pom.xml lists the data that it packs")
          .isNotEmpty()
          .allMatch(name -> Files.exists(packed.getPath("org/farepool/data", name)));
    }
  }

  @Test
  void holdsNotebooksThatOpenAndHaveNoOutputs(@TempDir Path folder) throws IOException {
    BundledNotebooks.unpack(jar, folder);
    List<Path> notebooks = Folders.files(folder.resolve("notebooks"), ".ipynb");
    assertThat(notebooks).hasSizeGreaterThan(9);
    for (Path notebook : notebooks) {
      List<Json> code =
          Json.read(notebook).get("cells").list().stream()
              .filter(cell -> cell.get("cell_type").text().equals("code"))
              .toList();
      assertThat(code)
          .as(notebook.toString())
          .hasSizeGreaterThan(3)
          .allMatch(cell -> cell.get("outputs").list().isEmpty());
    }
  }

  private static List<String> namesIn(ZipFile zip, ZipEntry entry) throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      String bytes = new String(in.readAllBytes(), ISO_8859_1);
      return bytes.contains("it/unimi/") || bytes.contains("com/ibm/icu/")
          ? TRIMMED.matcher(bytes).results().map(name -> name.group()).toList()
          : List.of();
    }
  }

  private static String java(String... args) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(Programs.javaFolder().resolve("java").toString(), "-XX:TieredStopAtLevel=1"));
    command.add("-Dsun.misc.unsafe.memory.access=allow");
    command.addAll(List.of(args));
    List<String> lines = new ArrayList<>();
    int exitCode = Programs.run(new ProcessBuilder(command), lines::add);
    assertThat(exitCode).as(String.join("\n", lines)).isZero();
    return String.join("\n", lines);
  }
}
