package org.farepool.study;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.farepool.InputException;
import org.farepool.city.City;
import org.farepool.city.ReadOptions;
import org.farepool.internal.Json;
import org.farepool.internal.Names;
import org.farepool.internal.Numbers;
import org.farepool.internal.TextFiles;
import org.farepool.simulation.Rule;
import org.farepool.simulation.SpeedProfile;
import org.farepool.study.internal.plan.CitySource;

/** Reads a study from JSON. One value may stand for a list of one. */
final class StudyFile {
  private static final int FORMAT = 1;
  private static final Set<String> CITY_FIELDS = Set.of("name", "city", "network", "requests");

  private final Path base;
  private final Set<Rule> rulesSet = EnumSet.noneOf(Rule.class);

  private StudyFile(Path base) {
    this.base = base;
  }

  static Study read(Path file) {
    return new StudyFile(file.resolveSibling("")).study(Json.read(file));
  }

  static Study bundled(String study) {
    String name = "studies/" + study + ".json";
    return new StudyFile(Path.of("")).study(Json.parse(TextFiles.bundled(name), name));
  }

  private Study study(Json root) {
    Study study = Study.standard();
    for (Map.Entry<String, Json> field : root.distinctFields().entrySet()) {
      study = with(study, field.getKey(), field.getValue());
    }
    if (root.find("cities").isEmpty()) {
      throw root.error("\"cities\" is missing. Add it, as in \"cities\": [\"chengdu-like\"].");
    }
    for (Json city : items(root.get("cities"))) {
      if (root.find("days").isPresent() && city.isObject() && city.find("day").isPresent()) {
        throw city.error("the city has a \"day\" and the study has \"days\". Keep one.");
      }
    }
    return study;
  }

  private Study with(Study study, String key, Json value) {
    return switch (Names.key(key)) {
      case "format" -> {
        if (value.intValue() > FORMAT) {
          throw value.error(
              "the study has format %s. Use a newer farepool.".formatted(value.text()));
        }
        yield study;
      }
      case "name", "description", "comment", "schema" -> study;
      case "cities" -> at(value, items(value).stream().map(this::city).toList(), study::cities);
      case "vehicles" -> at(value, integers(value), study::vehicles);
      case "capacities" -> at(value, integers(value), study::capacities);
      case "policies" -> at(value, texts(value), names -> study.policies(base, names));
      case "baseline" -> at(value, texts(value), names -> study.baseline(base, names));
      case "seeds" ->
          value.isList()
              ? at(value, value.list().stream().map(Json::longValue).toList(), study::seeds)
              : at(value, count(value), study::seeds);
      case "days" ->
          value.isList()
              ? at(value, value.list().stream().map(Json::intValue).toList(), study::days)
              : at(value, count(value), study::days);
      case "preset" -> at(value, value.text(), study::preset);
      case "speedprofile" ->
          study.speedProfile(at(value, base.resolve(value.text()), SpeedProfile::read));
      case "keeplogs" -> study.keepLogs(value.bool());
      case "rules", "settings" -> {
        Study ruled = study;
        for (Map.Entry<String, Json> field : value.fields().entrySet()) {
          Rule rule = at(field.getValue(), field.getKey(), Rule::named);
          ruled = with(ruled, rule, field.getValue());
        }
        yield ruled;
      }
      default -> with(study, rule(key).orElseThrow(() -> unknown(key, value)), value);
    };
  }

  private Study with(Study study, Rule rule, Json value) {
    if (!rulesSet.add(rule)) {
      throw value.error("the rule %s is set twice. Keep one.".formatted(rule.key()));
    }
    return at(value, texts(value), (Object[] values) -> study.rule(rule.key(), values));
  }

  private static int count(Json value) {
    if (value.isText() && Double.isNaN(Numbers.parse(value.text().strip()))) {
      throw value.error(
          "%s is no number. Give a count, such as 3, or a list, such as [1, 2, 3]."
              .formatted(TextFiles.quote(value.text())));
    }
    return value.intValue();
  }

  /** A name, a folder, or an object whose other fields are reading options. */
  private CitySource city(Json entry) {
    if (!entry.isObject()) {
      return CitySource.of(entry.text(), base, ReadOptions.defaults());
    }
    ReadOptions options = options(entry);
    Optional<Json> whole = entry.find("city");
    if (whole.isPresent()
        == (entry.find("network").isPresent() || entry.find("requests").isPresent())) {
      throw entry.error("a city needs either \"city\", or \"network\" with \"requests\".");
    }
    CitySource source;
    if (whole.isPresent()) {
      source = CitySource.of(whole.get().text(), base, options);
    } else {
      Path network = base.resolve(entry.get("network").text());
      String written = entry.get("requests").text();
      Path requests = base.resolve(written);
      String name = CitySource.lastName(requests).replaceFirst("(?<=.)\\..*", "");
      source = new CitySource(name, written, () -> City.read(network, requests, options));
    }
    return entry.find("name").map(name -> source.called(name.text())).orElse(source);
  }

  private ReadOptions options(Json city) {
    ReadOptions options = ReadOptions.defaults();
    for (Map.Entry<String, Json> field : city.distinctFields().entrySet()) {
      if (!CITY_FIELDS.contains(Names.key(field.getKey()))) {
        ReadOptions before = options;
        String written = field.getValue().text();
        String text =
            List.of("cache", "zones").contains(Names.key(field.getKey()))
                ? base.resolve(written).toString()
                : written;
        options = at(field.getValue(), field.getKey(), option -> before.with(option, text));
      }
    }
    return options;
  }

  private static Optional<Rule> rule(String key) {
    return Arrays.stream(Rule.values())
        .filter(rule -> Names.key(rule.key()).equals(Names.key(key)))
        .findFirst();
  }

  private static InputException unknown(String key, Json value) {
    return value.error(
        "a study has no field %s. Use cities, vehicles, capacities, policies, baseline, days, seeds, preset, rules, speedProfile or keepLogs."
            .formatted(TextFiles.quote(key)));
  }

  /** Acts on what was read at a place, and adds the file and line to a refusal. */
  private static <T, R> R at(Json place, T read, Function<T, R> action) {
    try {
      return action.apply(read);
    } catch (InputException e) {
      throw place.error(String.valueOf(e.getMessage()));
    }
  }

  private static int[] integers(Json value) {
    return items(value).stream().mapToInt(Json::intValue).toArray();
  }

  private static String[] texts(Json value) {
    return items(value).stream().map(Json::text).toArray(String[]::new);
  }

  private static List<Json> items(Json value) {
    return value.isList() ? value.list() : List.of(value);
  }
}
