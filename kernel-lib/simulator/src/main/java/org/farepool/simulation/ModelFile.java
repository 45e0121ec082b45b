package org.farepool.simulation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.farepool.Version;
import org.farepool.internal.Json;
import org.farepool.internal.Numbers;
import org.farepool.simulation.internal.learning.Day;
import org.farepool.simulation.internal.learning.Weight;
import org.farepool.simulation.internal.learning.Weights;

/** A trained policy as JSON. */
final class ModelFile {
  private static final int FORMAT_VERSION = 1;
  private static final String KIND = "farepool trained policy";

  private ModelFile() {}

  static String text(Model model) {
    return Json.pretty(json(model));
  }

  static Map<String, Object> json(Model model) {
    Map<String, Object> weights = new LinkedHashMap<>();
    model.weights().values().forEach((weight, value) -> weights.put(weight.key(), value));
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("kind", KIND);
    json.put("formatVersion", FORMAT_VERSION);
    json.put("version", Version.number());
    Version.commit().ifPresent(commit -> json.put("commit", commit));
    json.put("weights", weights);
    json.put("finished", model.isFinished());
    json.put("seed", model.seed());
    json.put("markets", model.markets());
    json.put("days", model.days().stream().map(ModelFile::json).toList());
    json.put("curve", model.curve().stream().map(ModelFile::json).toList());
    return json;
  }

  private static Map<String, Object> json(Day day) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("city", day.city());
    json.put("synthetic", day.synthetic());
    json.put("roads", day.roads());
    json.put("requests", day.requests());
    json.put("sample", String.join(" ", day.sample()));
    return json;
  }

  private static Map<String, Object> json(TrainedPolicy.Check check) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("runs", check.runs());
    json.put("netRevenuePerVehicle", check.netRevenuePerVehicle());
    json.put("abandonedShare", check.abandonedShare());
    return json;
  }

  static Model read(Json json) {
    if (!json.isObject()
        || json.find("kind").filter(kind -> kind.isText() && kind.text().equals(KIND)).isEmpty()) {
      throw json.error("this is not a trained policy. Give a file that 'farepool train' wrote.");
    }
    Json version = json.get("formatVersion");
    if (version.intValue() != FORMAT_VERSION) {
      throw version.error(
          "the policy has the format %s, and this farepool knows %s. Upgrade to open it."
              .formatted(version.intValue(), FORMAT_VERSION));
    }
    Json weights =
        json.get("weights")
            .allowOnly(Arrays.stream(Weight.values()).map(Weight::key).toArray(String[]::new));
    return new Model(
        Weights.of(weight -> value(weight, weights.get(weight.key()))),
        json.get("markets").list().stream().map(Json::text).toList(),
        json.get("days").list().stream().map(ModelFile::day).toList(),
        json.get("seed").longValue(),
        json.get("curve").list().stream().map(ModelFile::check).toList(),
        json.get("finished").bool());
  }

  private static double value(Weight weight, Json json) {
    double value = json.number();
    if (!(value >= weight.least() && value <= Weights.MOST)) {
      throw json.error(
          "the weight is %s. Give a number from %s to %s, or train again."
              .formatted(
                  Numbers.shortest(value),
                  Numbers.shortest(weight.least()),
                  Numbers.shortest(Weights.MOST)));
    }
    return value;
  }

  private static Day day(Json json) {
    return new Day(
        json.get("city").text(),
        json.get("synthetic").bool(),
        json.get("roads").text(),
        json.get("requests").intValue(),
        List.of(json.get("sample").text().split(" ", -1)));
  }

  private static TrainedPolicy.Check check(Json json) {
    return new TrainedPolicy.Check(
        json.get("runs").intValue(),
        json.get("netRevenuePerVehicle").number(),
        json.get("abandonedShare").number());
  }
}
