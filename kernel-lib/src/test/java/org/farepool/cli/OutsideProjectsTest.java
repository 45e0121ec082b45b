package org.farepool.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.farepool.Version;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.plain.Evening;
import org.farepool.plain.GradientSearch;
import org.farepool.plain.Pricer;
import org.farepool.plain.Town;
import org.farepool.simulation.Simulation;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Maven projects outside the clone, each of which depends on one module. */
@EnabledIfSystemProperty(
    named = "farepool.jar",
    matches = ".+",
    disabledReason = "run ./farepool test")
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs symbolic links")
class OutsideProjectsTest {
  @TempDir static Path folder;

  /** The modules go into a repository of the test's own, which borrows the user's libraries. */
  @BeforeAll
  static void build() throws Exception {
    Path users = Path.of(System.getProperty("localRepository"));
    Path repository = folder.resolve("repository");
    linkAllBut("org", users, repository);
    linkAllBut("farepool", users.resolve("org"), repository.resolve("org"));
    Files.copy(Path.of("../pom.xml"), place("farepool", "pom"));
    install("plain", Evening.class);
    install("model", Version.class);
    install("simulator", Simulation.class);
    Path projects = Path.of("src/test/resources/outside");
    try (Stream<Path> files = Files.walk(projects)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(projects.relativize(file)));
      }
    }
    ProcessBuilder maven =
        new Checkout(folder)
            .maven(
                "-q",
                "-Dmaven.repo.local=" + repository,
                "-Dfarepool.version=" + Version.number(),
                "-Dmdep.outputFile=libraries.txt",
                "compiler:compile",
                "dependency:build-classpath");
    printedBy(maven);
  }

  /** JUnit would warn of each link that it removes. */
  @AfterAll
  static void removeTheRepository() throws IOException {
    Folders.delete(folder.resolve("repository"));
  }

  @Test
  void thePlainLibraryAloneRunsAnEvening() throws Exception {
    assertThat(List.of(libraries("reads").split(File.pathSeparator, -1)))
        .filteredOn(jar -> jar.contains("/org/farepool/"))
        .map(jar -> Path.of(jar).getFileName().toString())
        .containsExactly("farepool-plain-" + Version.number() + ".jar");
    Evening evening = Evening.random(Town.grid(6, 1), 100, 3, 4, 1);
    int fixed = evening.run(Pricer.fixed(0.3)).size();
    int rgds = evening.run(GradientSearch.PAPER).size();
    assertThat(List.of(fixed, rgds)).allMatch(rides -> rides > 10);
    assertThat(run("reads"))
        .as("no notice of ojAlgo")
        .containsExactly("fixed " + fixed, "rgds " + rgds);
  }

  @Test
  void theModelAlonePricesAStep() throws Exception {
    assertThat(libraries("prices")).doesNotContain("farepool-simulator", "jgrapht", "xchart");
    List<String> printed = run("prices");
    assertThat(printed).as("no warning of SLF4J").hasSize(1);
    double best =
        IntStream.rangeClosed(200, 500)
            .mapToObj(thousandths -> thousandths / 1000.0)
            .max(Comparator.comparing(d -> AcceptanceCurve.paper().probability(d) * (19 - 20 * d)))
            .orElseThrow();
    assertThat(printed.get(0)).endsWith(" 2");
    assertThat(Double.parseDouble(printed.get(0).replaceFirst(" .*", "")))
        .isCloseTo(best, within(0.005));
  }

  @Test
  void theSimulatorAloneRunsACityMadeInCode() throws Exception {
    assertThat(libraries("simulates"))
        .doesNotContain("farepool-readers", "parquet", "osmpbf", "xchart", "picocli");
    assertThat(run("simulates")).hasSize(4).allMatch(line -> line.matches("\\S+ true [1-9]\\d*"));
  }

  private static void linkAllBut(String name, Path source, Path target) throws IOException {
    Files.createDirectories(target);
    try (Stream<Path> entries = Files.list(source)) {
      for (Path entry : entries.filter(entry -> !entry.endsWith(name)).toList()) {
        Files.createSymbolicLink(target.resolve(entry.getFileName()), entry);
      }
    }
  }

  private static void install(String module, Class<?> member) throws Exception {
    Files.copy(Path.of(module, "pom.xml"), place("farepool-" + module, "pom"));
    Path classes = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path jar = place("farepool-" + module, "jar");
    String[] args = {"cf", jar.toString(), "-C", classes.toString(), "."};
    assertThat(ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, args))
        .isZero();
  }

  private static Path place(String artifact, String type) throws IOException {
    Path home = folder.resolve("repository/org/farepool/" + artifact + "/" + Version.number());
    return Files.createDirectories(home).resolve(artifact + "-" + Version.number() + "." + type);
  }

  private static String libraries(String project) throws IOException {
    return Files.readString(folder.resolve(project).resolve("libraries.txt")).strip();
  }

  private static List<String> run(String project) throws Exception {
    String java = Programs.javaFolder().resolve("java").toString();
    String classPath = "target/classes" + File.pathSeparator + libraries(project);
    return printedBy(
        new ProcessBuilder(java, "-Dsun.misc.unsafe.memory.access=allow", "-cp", classPath, "Main")
            .directory(folder.resolve(project).toFile()));
  }

  private static List<String> printedBy(ProcessBuilder program) throws Exception {
    List<String> lines = new ArrayList<>();
    int exitCode = Programs.run(program, lines::add);
    assertThat(exitCode).as(String.join("\n", lines)).isZero();
    return lines;
  }
}
