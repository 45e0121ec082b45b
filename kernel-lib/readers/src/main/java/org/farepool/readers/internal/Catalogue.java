package org.farepool.readers.internal;

import java.util.List;
import java.util.Map;
import org.farepool.internal.Json;
import org.farepool.internal.TextFiles;

/** The real cities that can be fetched by name, as {@code data/real-cities.json} lists them. */
public final class Catalogue {
  private static final String FILE = "real-cities.json";

  private Catalogue() {}

  /**
   * A city: its files, which of them are the network and the requests, and how to read them.
   *
   * @param layout the conversion that the files need first; empty if none
   */
  public record Entry(
      String name,
      String description,
      List<Source> files,
      String network,
      String requests,
      String layout,
      Map<String, String> options) {
    /** The file of a name. */
    Source source(String fileName) {
      return files.stream().filter(file -> file.name().equals(fileName)).findFirst().orElseThrow();
    }
  }

  /** A file at a pinned commit of a GitHub repository, with its size and checksum. */
  public record Source(
      String repository, String commit, String path, long bytes, String sha256, String terms) {
    /** The file's name in the cache. */
    public String name() {
      return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Where the file is from, and on what terms. */
    public String credit() {
      return "%s is from github.com/%s, commit %s. %s"
          .formatted(name(), repository, commit.substring(0, 7), terms);
    }
  }

  /** All cities, in the catalogue's order. */
  public static List<Entry> entries() {
    Json catalogue = Json.parse(TextFiles.bundled(FILE), FILE);
    return catalogue.get("cities").list().stream().map(Catalogue::entry).toList();
  }

  private static Entry entry(Json city) {
    return new Entry(
        city.get("name").text(),
        city.get("description").text(),
        city.get("files").list().stream().map(Catalogue::source).toList(),
        city.get("network").text(),
        city.get("requests").text(),
        city.find("layout").map(Json::text).orElse(""),
        city.get("options").texts());
  }

  private static Source source(Json file) {
    return new Source(
        file.get("repository").text(),
        file.get("commit").text(),
        file.get("path").text(),
        file.get("bytes").longValue(),
        file.get("sha256").text(),
        file.get("terms").text());
  }
}
