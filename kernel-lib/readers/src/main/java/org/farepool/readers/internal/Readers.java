package org.farepool.readers.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.city.CityReader;
import org.farepool.internal.TextFiles;
import org.farepool.readers.internal.common.ReadOption;
import org.farepool.readers.internal.common.ReadSettings;
import org.farepool.synthetic.internal.SyntheticCity;
import org.jspecify.annotations.Nullable;

/** Finds the city that a name or a path means, and hands it to {@link CityFiles}. */
public final class Readers implements CityReader {
  @Override
  public Map<String, String> catalogue() {
    var cities = new LinkedHashMap<String, String>();
    SyntheticCity.NAMES.forEach(name -> cities.put(name, "Synthetic, and bundled."));
    Catalogue.entries().forEach(city -> cities.put(city.name(), city.description()));
    return Collections.unmodifiableMap(cities);
  }

  @Override
  public Map<String, String> with(Map<String, String> options, String name, String value) {
    return new ReadSettings(options).with(ReadOption.named(name), value.strip()).asMap();
  }

  @Override
  public Result named(String nameOrFolder, Map<String, String> options, Progress progress) {
    var settings = new ReadSettings(options);
    var files = new CityFiles(settings, progress);
    String name = nameOrFolder.strip().toLowerCase(Locale.ROOT);
    if (SyntheticCity.NAMES.contains(name)) {
      return files.select(SyntheticCity.named(name, settings.text("cache")));
    }
    Path path = Path.of(nameOrFolder);
    if (!CityFiles.isCityFolder(path)) {
      for (Catalogue.Entry city : Catalogue.entries()) {
        if (city.name().equals(name)) {
          return files.read(city);
        }
      }
    }
    if (name.isEmpty() || !Files.exists(path)) {
      throw new InputException(
          "There is no city or folder %s. Give a city folder, or one of %s."
              .formatted(TextFiles.quote(nameOrFolder), String.join(", ", catalogue().keySet())));
    }
    return files.read(path, null);
  }

  @Override
  public Result read(
      Path network, @Nullable Path requests, Map<String, String> options, Progress progress) {
    return new CityFiles(new ReadSettings(options), progress).read(network, requests);
  }

  @Override
  public Result withRequests(
      Result city,
      Map<String, String> checksums,
      Path requests,
      Map<String, String> options,
      Progress progress) {
    return new CityFiles(new ReadSettings(options), progress).read(city, checksums, requests);
  }
}
