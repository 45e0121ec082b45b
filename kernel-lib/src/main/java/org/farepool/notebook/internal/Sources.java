package org.farepool.notebook.internal;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The source that the jar carries, from which help takes the Javadoc. */
final class Sources {
  /** The folder that holds the package {@code org}. The jar stays open while the kernel runs. */
  static final Optional<Path> FOLDER = find();

  private Sources() {}

  /** A Javadoc comment as plain text, with a line for each paragraph and each tag. */
  static String plain(String javadoc) {
    String text = javadoc.replaceAll("(?s)<pre>.*?</pre>", "").replaceAll("\\s+", " ");
    return text.replaceAll(" ?<(p|li)> ?", "\n")
        .replaceAll("</?(ul|ol|b|i|em)>", "")
        .replaceAll("\\{@\\w+ #?([^{}]*(\\{[^{}]*}[^{}]*)*)}", "$1")
        .replaceAll("(?<=\\w)#(?=\\w)", ".")
        .replaceAll(" ?@param (\\S+)", "\n$1:")
        .replaceAll(" ?@(return|throws|see)", "\n$1")
        .strip();
  }

  private static Optional<Path> find() {
    try {
      Path code =
          Path.of(Sources.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      Path root = Files.isDirectory(code) ? code : FileSystems.newFileSystem(code).getPath("/");
      return Optional.of(root.resolve("org/farepool/source")).filter(Files::isDirectory);
    } catch (IOException | URISyntaxException helpDoesWithout) {
      return Optional.empty();
    }
  }
}
