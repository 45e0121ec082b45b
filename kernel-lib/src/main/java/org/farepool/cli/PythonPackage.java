package org.farepool.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.farepool.internal.AtomicFiles;

/** Gives the lab's Python the package that is packed in the jar, with no build and no download. */
final class PythonPackage {
  /** Python runs this line at every start. The jar's path is in hex, so any name is safe in it. */
  private static final String START_UP =
      "import os; os.environ.setdefault('FAREPOOL_JAR', bytes.fromhex('%s').decode())";

  private PythonPackage() {}

  /** Makes {@code import farepool} use a jar. The files are written only where they differ. */
  static void link(Path jar, Path venv) throws IOException {
    Path sitePackages = sitePackages(venv);
    try (FileSystem packed = FileSystems.newFileSystem(jar)) {
      for (Path module : Folders.entries(packed.getPath("org/farepool/python"))) {
        Folders.copyIfChanged(
            module, sitePackages.resolve("farepool-lab/farepool/" + module.getFileName()));
      }
    }
    String hex = HexFormat.of().formatHex(jar.toAbsolutePath().toString().getBytes(UTF_8));
    update(sitePackages.resolve("farepool-lab.pth"), "farepool-lab\n" + START_UP.formatted(hex));
  }

  private static Path sitePackages(Path venv) throws IOException {
    return Folders.entries(venv.resolve("lib")).stream()
        .map(folder -> folder.resolve("site-packages"))
        .filter(Files::isDirectory)
        .findFirst()
        .orElse(venv.resolve("Lib/site-packages"));
  }

  /** Writes a file unless it already holds this text. */
  static void update(Path file, String text) throws IOException {
    if (!Files.exists(file) || !Files.readString(file).equals(text)) {
      AtomicFiles.write(file, text);
    }
  }
}
