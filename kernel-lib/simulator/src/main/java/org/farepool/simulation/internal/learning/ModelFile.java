package org.farepool.simulation.internal.learning;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.farepool.internal.Json;
import org.farepool.internal.Numbers;

/**
 * A trained policy as JSON. Format 1 holds the weights of a formula, and format 2 learned values.
 */
public final class ModelFile {
  private static final int FORMAT_VERSION = 2;
  private static final String KIND = "farepool trained policy";

  private ModelFile() {}

  public static String text(TrainingResult model) {
    return Json.pretty(json(model));
  }

  public static Map<String, Object> json(TrainingResult model) {
    boolean isLearned = model.learning() instanceof Knowledge;
    Map<String, Object> weights = new LinkedHashMap<>();
    model.learning().settings().forEach(setting -> weights.put(setting.key(), setting.learned()));
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("kind", KIND);
    json.put("formatVersion", isLearned ? FORMAT_VERSION : 1);
    json.putAll(model.build());
    json.put("weights", weights);
    json.put("finished", model.isFinished());
    json.put("seed", model.seed());
    json.put("markets", model.markets());
    json.put("days", model.days().stream().map(ModelFile::json).toList());
    json.put("curve", model.curve().stream().map(point -> json(point, isLearned)).toList());
    if (model.learning() instanceof Knowledge known) {
      json.put("vehicleNetwork", known.vehicle().text());
      json.put("riderNetwork", known.rider().text());
      json.put("answerNetwork", known.answer().text());
    }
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

  private static Map<String, Object> json(TrainingResult.Point point, boolean hasProfit) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("runs", point.runs());
    json.put("netRevenuePerVehicle", point.netRevenue());
    json.put("abandonedShare", point.abandonedShare());
    if (hasProfit) {
      json.put("profitPerVehicle", point.profit());
    }
    return json;
  }

  public static TrainingResult read(Json json) {
    if (!json.isObject()
        || json.find("kind").filter(kind -> kind.isText() && kind.text().equals(KIND)).isEmpty()) {
      throw json.error("this is not a trained policy. Give a file that 'farepool train' wrote.");
    }
    Json version = json.get("formatVersion");
    if (version.intValue() < 1 || version.intValue() > FORMAT_VERSION) {
      throw version.error(
          "the policy has the format %s, and this farepool knows 1 to %s. Upgrade to open it."
              .formatted(version.intValue(), FORMAT_VERSION));
    }
    Map<String, String> build = new LinkedHashMap<>();
    for (String key : List.of("version", "commit")) {
      json.find(key).ifPresent(value -> build.put(key, value.text()));
    }
    return new TrainingResult(
        version.intValue() == 1 ? weights(json.get("weights")) : knowledge(json),
        json.get("markets").list().stream().map(Json::text).toList(),
        json.get("days").list().stream().map(ModelFile::day).toList(),
        json.get("seed").longValue(),
        json.get("curve").list().stream().map(ModelFile::point).toList(),
        json.get("finished").bool(),
        build);
  }

  private static Weights weights(Json json) {
    json.allowOnly(Arrays.stream(Weight.values()).map(Weight::key).toArray(String[]::new));
    return Weights.of(weight -> number(json.get(weight.key()), weight.least()));
  }

  private static Knowledge knowledge(Json json) {
    Json corrections =
        json.get("weights")
            .allowOnly(
                Arrays.stream(Correction.values()).map(Correction::key).toArray(String[]::new));
    Knowledge shapes = Knowledge.blank(0);
    return new Knowledge(
        network(json.get("vehicleNetwork"), shapes.vehicle()),
        network(json.get("riderNetwork"), shapes.rider()),
        network(json.get("answerNetwork"), shapes.answer()),
        Knowledge.corrections(
            correction -> number(corrections.get(correction.key()), -Weights.MOST)));
  }

  private static Network network(Json json, Network shape) {
    Network network = shape.withText(json.text());
    if (network == null) {
      throw json.error("the network's weights are damaged. Copy the file again, or train again.");
    }
    return network;
  }

  private static double number(Json json, double least) {
    double value = json.number();
    if (!(value >= least && value <= Weights.MOST)) {
      throw json.error(
          "the weight is %s. Give a number from %s to %s, or train again."
              .formatted(
                  Numbers.shortest(value),
                  Numbers.shortest(least),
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

  private static TrainingResult.Point point(Json json) {
    double net = json.get("netRevenuePerVehicle").number();
    return new TrainingResult.Point(
        json.get("runs").intValue(),
        net,
        json.get("abandonedShare").number(),
        json.find("profitPerVehicle").map(Json::number).orElse(net));
  }
}
