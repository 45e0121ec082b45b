package org.farepool.study.internal.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.farepool.InputException;
import org.farepool.city.City;
import org.farepool.city.ReadOptions;
import org.farepool.readers.internal.CityFiles;

/**
 * A city of a study, not yet loaded.
 *
 * @param name what the results call it
 * @param longName what they call it if another city of the study has the same name
 */
public record CitySource(String name, String longName, Supplier<City> loader) {
  /** A city that is loaded already. */
  public static CitySource of(City city) {
    return new CitySource(city.name(), city.name(), () -> city);
  }

  /** A city by its name, or by its folder relative to a base. */
  public static CitySource of(String nameOrFolder, Path base, ReadOptions options) {
    Path folder = base.resolve(nameOrFolder);
    boolean named =
        City.catalogue().containsKey(nameOrFolder.strip().toLowerCase(Locale.ROOT))
            && !CityFiles.isCityFolder(folder);
    return new CitySource(
        lastName(folder),
        nameOrFolder,
        () -> named ? City.named(nameOrFolder, options) : read(folder, options));
  }

  private static City read(Path folder, ReadOptions options) {
    City city = City.named(folder.toAbsolutePath().toString(), options);
    if (city.requests().isEmpty() && !city.checksums().containsKey("requests")) {
      throw new InputException(
          "%s has roads and no requests. Give a city folder, or {\"network\": ..., \"requests\": ...}."
              .formatted(folder));
    }
    return city;
  }

  /** The cities, with long names in place of those that several share. */
  public static List<CitySource> toldApart(List<CitySource> cities) {
    return cities.stream()
        .map(
            city ->
                cities.stream().filter(other -> other.name.equals(city.name)).count() > 1
                    ? city.called(city.longName)
                    : city)
        .toList();
  }

  /** The last part of a path, even of ".". */
  public static String lastName(Path path) {
    return String.valueOf(path.toAbsolutePath().normalize().getFileName());
  }

  /** The same city under another name. */
  public CitySource called(String name) {
    return new CitySource(name, name, loader);
  }
}
