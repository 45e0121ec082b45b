package org.farepool.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.farepool.InputException;

/** Finds the member of a zip that a path such as {@code trips.zip/january.csv} names. */
public final class Zips {
  static final String SIGNATURE = "PK\u0003\u0004";
  static final String SPREADSHEET =
      "is an Excel or OpenDocument workbook. Export the sheet with File > Save As > CSV UTF-8.";

  private Zips() {}

  /** Whether the path is a zip or leads into one. */
  public static boolean holds(Path path) throws IOException {
    return InputFiles.startsWith(archive(path), SIGNATURE);
  }

  /** The longest start of the path that exists. */
  public static Path archive(Path path) {
    for (Path start = path; start != null; start = start.getParent()) {
      if (Files.exists(start)) {
        return start;
      }
    }
    return path;
  }

  /** Opens a zip whose names are in UTF-8, or else in the code page that old zips have. */
  public static ZipFile read(Path archive) throws IOException {
    try {
      return new ZipFile(archive.toFile());
    } catch (ZipException notUtf8) {
      return new ZipFile(archive.toFile(), Charset.forName("IBM437"));
    }
  }

  /** The files of a zip that a path may mean: all, if it names only the zip. */
  public static List<String> named(ZipFile zip, Path path) {
    String wanted = archive(path).relativize(path).toString().replace('\\', '/');
    List<String> names = names(zip);
    return names.contains(wanted)
        ? List.of(wanted)
        : names.stream().filter(name -> wanted.isEmpty() || name.endsWith("/" + wanted)).toList();
  }

  private static List<String> names(ZipFile zip) {
    return zip.stream()
        .map(ZipEntry::getName)
        .filter(name -> !name.endsWith("/") && !name.startsWith("__MACOSX/"))
        .sorted()
        .toList();
  }

  static long size(Path path) throws IOException {
    try (var zip = read(archive(path))) {
      return member(zip, path).getSize();
    }
  }

  static InputStream open(Path path) throws IOException {
    var zip = read(archive(path));
    try {
      ZipEntry member = member(zip, path);
      return new CheckedInputStream(zip.getInputStream(member), new CRC32()) {
        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
          int read = super.read(bytes, offset, length);
          if (read < 0 && getChecksum().getValue() != member.getCrc()) {
            throw new ZipException("wrong checksum");
          }
          return read;
        }

        @Override
        public void close() throws IOException {
          zip.close();
        }
      };
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  private static ZipEntry member(ZipFile zip, Path path) {
    Path archive = archive(path);
    if (zip.getEntry("xl/workbook.xml") != null || zip.getEntry("content.xml") != null) {
      throw new InputException(archive + " " + SPREADSHEET);
    }
    List<String> names = names(zip);
    List<String> matches = named(zip, path);
    if (matches.size() != 1) {
      throw new InputException(
          "%s does not name one file of the zip, which holds %s. Write %s/MEMBER."
              .formatted(path, names.subList(0, Math.min(12, names.size())), archive));
    }
    return zip.getEntry(matches.get(0));
  }
}
