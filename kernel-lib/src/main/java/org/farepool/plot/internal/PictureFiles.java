package org.farepool.plot.internal;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.farepool.InputException;
import org.farepool.internal.AtomicFiles;
import org.farepool.internal.FileKind;

/** The files that a picture's name stands for. All are tested before any is drawn. */
public final class PictureFiles {
  private PictureFiles() {}

  /** The files of a chart. */
  public static Map<FileKind, Path> checked(Path name) {
    Map<FileKind, Path> files =
        switch (ending(name)) {
          case ".pdf" -> Map.of(FileKind.PDF, name);
          case ".svg" -> Map.of(FileKind.SVG, name);
          case ".png" -> Map.of(FileKind.PNG, name);
          case "" ->
              Map.of(FileKind.PNG, Path.of(name + ".png"), FileKind.SVG, Path.of(name + ".svg"));
          default -> throw unknownEnding(name, ".pdf, .svg or .png");
        };
    files.forEach((kind, file) -> AtomicFiles.check(file, kind));
    return files;
  }

  /** The file of an animation. */
  public static Path checkedGif(Path name) {
    Path file =
        switch (ending(name)) {
          case ".gif" -> name;
          case "" -> Path.of(name + ".gif");
          default -> throw unknownEnding(name, ".gif");
        };
    AtomicFiles.check(file, FileKind.GIF);
    return file;
  }

  /** Only a picture format is an ending, so "discount-0.3" and "chengdu.rgds" have none. */
  private static String ending(Path name) {
    Matcher ending =
        Pattern.compile("(?i)\\.(pdf|svg|png|gif|jpe?g|e?ps|tiff?|bmp|webp|emf)$")
            .matcher(name.toString());
    return ending.find() ? ending.group().toLowerCase(Locale.ROOT) : "";
  }

  private static InputException unknownEnding(Path name, String known) {
    return new InputException(
        "Cannot save %s: a picture is not written as %s. End the name in %s."
            .formatted(name, ending(name), known));
  }
}
