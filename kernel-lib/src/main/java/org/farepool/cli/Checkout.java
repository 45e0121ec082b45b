package org.farepool.cli;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.farepool.InputException;

/** A copy of farepool's source. */
record Checkout(Path root) {
  /** The checkout that holds the running code, or else the current folder. */
  static Optional<Checkout> find() {
    return around(code()).or(() -> around(Path.of("").toAbsolutePath()));
  }

  static Checkout require(String command) {
    String refusal =
        "'%s' needs farepool's source. Run ./farepool %<s in a clone.".formatted(command);
    return find().orElseThrow(() -> new InputException(refusal));
  }

  /** The jar, or the folder of classes, that is running. */
  static Path code() {
    try {
      return Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  Path target() {
    return root.resolve("kernel-lib/target");
  }

  /** Maven on all modules, with the Java that runs this code. */
  ProcessBuilder maven(String... args) {
    Path maven =
        Programs.find("mvn")
            .orElseThrow(
                () ->
                    new InputException(
                        "Maven is missing: there is no mvn on the PATH. Install Maven 3.8 or"
                            + " newer; on Debian or Ubuntu: sudo apt install maven."));
    List<String> command = new ArrayList<>(List.of(maven.toString(), "-B", "-ntp"));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    // Each module loads the checks anew, so Java's slower compiler would never earn its time back.
    builder.environment().putIfAbsent("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    return builder;
  }

  private static Optional<Checkout> around(Path inside) {
    for (Path folder = inside; folder != null; folder = folder.getParent()) {
      if (Files.isDirectory(folder.resolve("kernel-lib/src/main/java/org/farepool"))) {
        return Optional.of(new Checkout(folder));
      }
    }
    return Optional.empty();
  }
}
