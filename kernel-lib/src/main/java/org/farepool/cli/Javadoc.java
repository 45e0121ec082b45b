package org.farepool.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.internal.AtomicFiles;

/**
 * The Javadoc that {@code lab} serves. The JDK writes it from the source, once for each build.
 *
 * @param folder where the pages go
 * @param code the running jar, which holds the source of every module
 */
record Javadoc(Path folder, Path code) {

  /** Writes the pages unless they are up to date, and otherwise a page that says why not. */
  void write(Consumer<String> say) {
    try {
      Path stamp = folder.resolve("written-for");
      String build = code + " " + Files.getLastModifiedTime(code);
      if (!Files.exists(stamp) || !Files.readString(stamp).equals(build)) {
        Folders.delete(folder);
        notice("<meta http-equiv=\"refresh\" content=\"2\">The Javadoc is being written.");
        if (generate(say)) {
          AtomicFiles.write(stamp, build);
        }
      }
    } catch (IOException | InputException e) {
      say.accept("The Javadoc could not be written: " + e.getMessage());
    }
  }

  private boolean generate(Consumer<String> say) throws IOException {
    Path source = folder.resolve("source");
    if (Files.isRegularFile(code)) {
      BundledNotebooks.copyMissing(code, "org/farepool/source", source);
    }
    Optional<ToolProvider> tool = ToolProvider.findFirst("javadoc");
    if (tool.isEmpty() || !Files.isDirectory(source)) {
      notice("The Javadoc needs a full JDK and the source that farepool.jar holds.");
      return false;
    }
    StringWriter printed = new StringWriter();
    PrintWriter log = new PrintWriter(printed);
    int exitCode = tool.get().run(log, log, arguments(source));
    Folders.delete(source);
    if (exitCode != 0) {
      notice("The Javadoc could not be written. The terminal of lab says why.");
      say.accept("The Javadoc could not be written:\n" + printed);
    }
    return exitCode == 0;
  }

  private String[] arguments(Path source) throws IOException {
    return new String[] {
      "-quiet",
      "-Xdoclint:none",
      "-encoding",
      "UTF-8",
      "-doctitle",
      "farepool",
      "-windowtitle",
      "farepool",
      "-d",
      folder.toString(),
      "-classpath",
      System.getProperty("java.class.path"),
      "-sourcepath",
      source.toString(),
      "-subpackages",
      "org.farepool",
      "-exclude",
      hiddenPackages(source)
    };
  }

  private static String hiddenPackages(Path source) throws IOException {
    try (Stream<Path> folders = Files.walk(source)) {
      return folders
          .filter(Files::isDirectory)
          .map(folder -> source.relativize(folder).toString().replace(File.separatorChar, '.'))
          .filter(name -> name.matches(".*\\.(internal|cli)\\b.*"))
          .collect(Collectors.joining(":"));
    }
  }

  private void notice(String html) {
    AtomicFiles.write(folder.resolve("index.html"), "<!doctype html>" + html);
  }
}
