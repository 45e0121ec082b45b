package org.farepool.simulation.internal.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.farepool.InputException;
import org.farepool.internal.Json;
import org.farepool.simulation.MixedLogit;
import org.farepool.simulation.MixedLogit.Tastes;

/** The estimates of a {@link MixedLogit} as JSON. */
public final class RiderEstimatesFile {
  private RiderEstimatesFile() {}

  /** The riders of a JSON object. */
  public static MixedLogit read(Json json) {
    json.allowOnly("classes", "poolingPenalty", "scale", "rivalWaitSeconds");
    List<Tastes> classes = new ArrayList<>();
    List<Json> given = json.get("classes").list();
    for (Json one : given) {
      one.allowOnly("share", "valuePerHour", "valueSd", "multiplier", "multiplierSd");
      if (one.find("share").isEmpty()
          && given.stream().anyMatch(c -> c.find("share").isPresent())) {
        throw one.error("this class has no \"share\". Give one to every class, or to none.");
      }
      double[] n = {
        number(one, "share", 1),
        one.get("valuePerHour").number(),
        number(one, "valueSd", 0),
        one.get("multiplier").number(),
        number(one, "multiplierSd", 0)
      };
      classes.add(at(one, () -> new Tastes(n[0], n[1], n[2], n[3], n[4])));
    }
    double[] n = {
      number(json, "poolingPenalty", 0),
      json.get("scale").number(),
      number(json, "rivalWaitSeconds", 300)
    };
    return at(json, () -> new MixedLogit(classes, n[0], n[1], n[2]));
  }

  /** What {@link #read} reads. */
  static Map<String, Object> json(MixedLogit riders) {
    List<Map<String, Double>> all = new ArrayList<>();
    for (Tastes t : riders.classes()) {
      all.add(
          new TreeMap<>(
              Map.of(
                  "share",
                  t.share(),
                  "valuePerHour",
                  t.valuePerHour(),
                  "valueSd",
                  t.valueSd(),
                  "multiplier",
                  t.multiplier(),
                  "multiplierSd",
                  t.multiplierSd())));
    }
    return new TreeMap<>(
        Map.of(
            "classes",
            all,
            "poolingPenalty",
            riders.poolingPenalty(),
            "scale",
            riders.scale(),
            "rivalWaitSeconds",
            riders.rivalWaitSeconds()));
  }

  private static double number(Json json, String key, double otherwise) {
    return json.find(key).map(Json::number).orElse(otherwise);
  }

  private static <T> T at(Json json, Supplier<T> maker) {
    try {
      return maker.get();
    } catch (InputException refusal) {
      throw json.error(String.valueOf(refusal.getMessage()));
    }
  }
}
