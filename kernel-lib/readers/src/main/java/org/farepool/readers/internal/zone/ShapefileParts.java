package org.farepool.readers.internal.zone;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.farepool.InputException;
import org.farepool.internal.Zips;
import org.farepool.readers.internal.common.Reading;
import org.jspecify.annotations.Nullable;

/**
 * The files of one shapefile, which differ only in their endings.
 *
 * @param named the path that the user gave
 * @param stem the name of the .shp without its three last letters
 * @param zip the archive that holds them; null if they lie in a folder
 */
record ShapefileParts(Path named, String stem, @Nullable Path zip) {
  private static final int MAX_BYTES = 256 << 20;
  private static final String SHP = "(?is)(.*/)?[^./][^/]*\\.shp";

  /** The parts, if the path is a .shp, a zip that holds one, or a .shp in a zip; else null. */
  static @Nullable ShapefileParts of(Path path) throws IOException {
    String name = Reading.name(path);
    if (!Zips.holds(path)) {
      return name.matches(SHP) ? new ShapefileParts(path, stem(name), null) : null;
    }
    Path zip = Zips.archive(path);
    List<String> found;
    try (ZipFile members = Zips.read(zip)) {
      found = Zips.named(members, path).stream().filter(member -> member.matches(SHP)).toList();
    }
    if (found.size() > 1) {
      throw new InputException(
          "%s holds the shapefiles %s. Name one, as in %s/%s."
              .formatted(zip, found, zip, found.get(0)));
    }
    return found.isEmpty() ? null : new ShapefileParts(path, stem(found.get(0)), zip);
  }

  /** The bytes of the file with an ending, in either case; empty if there is none. */
  Optional<byte[]> read(String ending) throws IOException {
    for (String name : List.of(stem + ending.toUpperCase(Locale.ROOT), stem + ending)) {
      if (zip != null) {
        try (ZipFile members = Zips.read(zip)) {
          ZipEntry member = members.getEntry(name);
          if (member != null) {
            return Optional.of(bytes(members.getInputStream(member), name));
          }
        }
      } else if (Files.exists(named.resolveSibling(name))) {
        return Optional.of(bytes(Files.newInputStream(named.resolveSibling(name)), name));
      }
    }
    return Optional.empty();
  }

  private static byte[] bytes(InputStream in, String name) throws IOException {
    try (in) {
      byte[] bytes = in.readNBytes(MAX_BYTES);
      if (in.read() >= 0) {
        throw new InputException(
            "%s is over the limit of %s MB. Cut it to the city.".formatted(name, MAX_BYTES >> 20));
      }
      return bytes;
    }
  }

  private static String stem(String shp) {
    return shp.substring(0, shp.length() - 3);
  }
}
