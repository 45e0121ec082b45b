package org.farepool.step;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.farepool.InputException;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.DiscountRange;
import org.farepool.choice.ResponseTable;
import org.farepool.internal.AtomicFiles;
import org.farepool.internal.Json;
import org.farepool.internal.TextFiles;

/** A step as JSON. */
final class StepFile {
  /** Version 2 adds responses. A step without any is saved as version 1. */
  private static final int FORMAT_VERSION = 2;

  private final Step.Builder builder = Step.builder();
  private final Set<String> ids = new HashSet<>();
  private DiscountRange range = DiscountRange.paper();

  private StepFile() {}

  static Step read(Path file) {
    Json root = Json.read(file);
    root.find("formatVersion").ifPresent(StepFile::checkVersion);
    root.allowOnly(
        "formatVersion",
        "discountRange",
        "acceptance",
        "soloShare",
        "effort",
        "newRequests",
        "waitingRequests",
        "options");
    var reader = new StepFile();
    root.find("discountRange").ifPresent(reader::range);
    root.find("acceptance").ifPresent(reader::acceptance);
    root.find("soloShare").ifPresent(reader::soloShare);
    root.find("effort").ifPresent(reader::effort);
    root.get("newRequests").list().forEach(reader::newRequest);
    root.find("waitingRequests").ifPresent(all -> all.list().forEach(reader::waitingRequest));
    root.get("options").list().forEach(reader::option);
    return reader.builder.build();
  }

  private static void checkVersion(Json version) {
    if (version.intValue() < 1 || version.intValue() > FORMAT_VERSION) {
      throw version.error(
          "the format version is %s, and this release reads versions 1 to %s. Use a newer farepool."
              .formatted(version.intValue(), FORMAT_VERSION));
    }
  }

  private void range(Json json) {
    if (json.list().size() != 2) {
      throw json.error("discountRange needs two numbers, such as [0.2, 0.5].");
    }
    double low = json.list().get(0).number();
    double high = json.list().get(1).number();
    range = at(json, () -> new DiscountRange(low, high));
    builder.discountRange(range);
  }

  private void acceptance(Json json) {
    json.allowOnly("a", "b", "c");
    builder.acceptance(
        new AcceptanceCurve(
            json.get("a").number(), json.get("b").number(), json.get("c").number()));
  }

  private void soloShare(Json json) {
    double share = json.number();
    at(json, () -> builder.soloShare(share));
  }

  private static boolean isSolo(Json json) {
    return json.find("solo").map(Json::bool).orElse(false);
  }

  private void effort(Json json) {
    json.allowOnly("tableRequests", "samples", "neighbourhood", "searchWork");
    Effort standard = Effort.standard();
    int table = json.find("tableRequests").map(Json::intValue).orElse(standard.tableRequests());
    int samples = json.find("samples").map(Json::intValue).orElse(standard.samples());
    int near = json.find("neighbourhood").map(Json::intValue).orElse(standard.neighbourhood());
    int work = json.find("searchWork").map(Json::intValue).orElse(standard.searchWork());
    builder.effort(at(json, () -> new Effort(table, samples, near, work)));
  }

  private void newRequest(Json json) {
    String id = newId(json.allowOnly("id", "fare", "response"));
    double fare = json.get("fare").number();
    builder.add(at(json, () -> new NewRequest(id, fare)));
    json.find("response").ifPresent(table -> builder.response(id, response(id, table)));
  }

  private ResponseTable response(String id, Json json) {
    json.allowOnly("discounts", "pooled", "solo");
    double[] discounts = numbers(json.get("discounts"));
    double[] pooled = numbers(json.get("pooled"));
    double[] solo = numbers(json.get("solo"));
    return at(json, () -> Checks.covering(id, ResponseTable.of(discounts, pooled, solo), range));
  }

  private static double[] numbers(Json json) {
    return json.list().stream().mapToDouble(Json::number).toArray();
  }

  private void waitingRequest(Json json) {
    String id = newId(json.allowOnly("id", "price", "solo"));
    double price = json.get("price").number();
    boolean solo = isSolo(json);
    builder.add(at(json, () -> new WaitingRequest(id, price, solo)));
  }

  private String newId(Json request) {
    String id = request.get("id").text();
    if (!ids.add(id)) {
      throw request.error(
          "two requests have the id %s. Give each its own name.".formatted(TextFiles.quote(id)));
    }
    return id;
  }

  private void option(Json json) {
    json.allowOnly("vehicle", "requests", "pickupCost", "solo");
    Set<String> listed = new HashSet<>();
    for (Json rider : json.get("requests").list()) {
      if (!ids.contains(rider.text())) {
        throw rider.error(
            "an option names the unknown request %s. Add it to newRequests or waitingRequests, or remove the option."
                .formatted(TextFiles.quote(rider.text())));
      }
      if (!listed.add(rider.text())) {
        throw rider.error(
            "an option names request %s twice. List each rider once."
                .formatted(TextFiles.quote(rider.text())));
      }
    }
    String vehicle = json.get("vehicle").text();
    List<String> riders = json.get("requests").list().stream().map(Json::text).toList();
    double cost = json.get("pickupCost").number();
    boolean solo = isSolo(json);
    builder.add(at(json, () -> new Option(vehicle, riders, cost, solo)));
  }

  /** Builds a value, adding the file and line to its refusal. */
  private static <T> T at(Json place, Supplier<T> value) {
    try {
      return value.get();
    } catch (InputException refusal) {
      throw place.error(String.valueOf(refusal.getMessage()));
    }
  }

  static void save(Step step, Path file) {
    AcceptanceCurve curve = step.acceptance();
    Effort effort = step.effort();
    Map<String, Object> root = new LinkedHashMap<>();
    root.put("formatVersion", step.responses().isEmpty() ? 1 : FORMAT_VERSION);
    root.put("discountRange", List.of(step.discountRange().low(), step.discountRange().high()));
    root.put("acceptance", Map.of("a", curve.a(), "b", curve.b(), "c", curve.c()));
    if (step.soloShare() > 0) {
      root.put("soloShare", step.soloShare());
    }
    if (!effort.equals(Effort.standard())) {
      root.put(
          "effort",
          Map.of(
              "tableRequests", effort.tableRequests(),
              "samples", effort.samples(),
              "neighbourhood", effort.neighbourhood(),
              "searchWork", effort.searchWork()));
    }
    root.put("newRequests", step.newRequests().stream().map(r -> fields(r, step)).toList());
    root.put("waitingRequests", step.waitingRequests().stream().map(StepFile::fields).toList());
    root.put("options", step.options().stream().map(StepFile::fields).toList());
    AtomicFiles.write(file, Json.pretty(root));
  }

  private static Map<String, Object> fields(NewRequest request, Step step) {
    Map<String, Object> fields = pair("id", request.id(), "fare", request.fare());
    ResponseTable table = step.responses().get(request.id());
    if (table != null) {
      double[] points = table.discounts();
      Map<String, Object> response =
          pair("discounts", points, "pooled", Arrays.stream(points).map(table::pooled).toArray());
      response.put("solo", Arrays.stream(points).map(table::solo).toArray());
      fields.put("response", response);
    }
    return fields;
  }

  private static Map<String, Object> fields(WaitingRequest request) {
    return marked(pair("id", request.id(), "price", request.price()), request.solo());
  }

  private static Map<String, Object> fields(Option option) {
    Map<String, Object> fields = pair("vehicle", option.vehicle(), "requests", option.requests());
    fields.put("pickupCost", option.pickupCost());
    return marked(fields, option.solo());
  }

  private static Map<String, Object> marked(Map<String, Object> fields, boolean solo) {
    if (solo) {
      fields.put("solo", true);
    }
    return fields;
  }

  private static Map<String, Object> pair(String key, Object value, String nextKey, Object next) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put(key, value);
    fields.put(nextKey, next);
    return fields;
  }
}
