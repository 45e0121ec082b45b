package org.farepool.simulation.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.farepool.InputException;
import org.farepool.internal.Checksums;
import org.farepool.internal.InputFiles;
import org.farepool.internal.Json;
import org.farepool.internal.ResultFolder;
import org.farepool.simulation.Leg;
import org.farepool.simulation.Ride;
import org.farepool.simulation.internal.record.RunRecord;

/** Holds a log that was read to its summary: to its figures, and from format 4 to its checksums. */
final class LogCheck {
  private LogCheck() {}

  /** Without carriage returns, which git adds on Windows. */
  static String checksum(byte[] file) {
    return Checksums.sha256(new String(file, UTF_8).replace("\r", ""));
  }

  static void require(RunRecord run, Json summary, ResultFolder files) {
    figures(run)
        .forEach(
            (name, logged) -> {
              double stated = summary.find(name).map(Json::number).orElse(logged);
              if (Math.abs(logged - stated) > 1e-6 * (1 + Math.abs(stated))) {
                String file = name.equals("vehicleKm") ? "legs.csv" : "trips.csv";
                throw refusal(files, file, "%s is %s, not %s".formatted(name, logged, stated));
              }
            });
    if (summary.find("vehicleKm").isEmpty() && !legsCarryTheRiders(run)) {
      throw refusal(files, "legs.csv", "some of the driving is missing");
    }
    for (String name : List.of("trips.csv", "legs.csv")) {
      Path file = files.file(name);
      try {
        if (summary.get("formatVersion").intValue() > 3
            && !checksum(Files.readAllBytes(file))
                .equals(summary.get("logChecksums").get(name).text())) {
          throw refusal(files, name, "it was changed after the run was saved");
        }
      } catch (IOException e) {
        throw InputFiles.failure(file, e);
      }
    }
  }

  /** The figures that have meant the same in every format that has them. */
  private static Map<String, Double> figures(RunRecord run) {
    List<Ride> log = run.log();
    List<Ride> served = log.stream().filter(ride -> ride.service().isPresent()).toList();
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("requests", (double) log.size());
    figures.put("served", (double) served.size());
    figures.put("abandoned", (double) log.stream().filter(r -> r.outcome().isAbandoned()).count());
    figures.put(
        "revenuePerVehicle", log.stream().mapToDouble(Ride::revenue).sum() / run.setup().vehicles);
    figures.put(
        "meanDiscount",
        log.stream().mapToDouble(Ride::discount).filter(Double::isFinite).average().orElse(0));
    figures.put(
        "meanWaitSeconds",
        served.stream()
            .mapToDouble(r -> r.service().orElseThrow().pickupSeconds() - r.requestSeconds())
            .average()
            .orElse(0));
    figures.put("carriedKm", served.stream().mapToDouble(Ride::directM).sum() / 1000);
    figures.put("vehicleKm", run.legs().stream().mapToDouble(Leg::lengthM).sum() / 1000);
    return figures;
  }

  /** For the formats with no figure of the legs: they join up, and reach every rider's end. */
  private static boolean legsCarryTheRiders(RunRecord run) {
    Map<Integer, String> places = new HashMap<>();
    Map<String, List<Double>> arrivals = new HashMap<>();
    for (Leg leg : run.legs()) {
      String before = places.put(leg.vehicle(), leg.toNode());
      if (before != null && !before.equals(leg.fromNode())) {
        return false;
      }
      arrivals
          .computeIfAbsent(leg.vehicle() + " " + leg.toNode(), any -> new ArrayList<>())
          .add(leg.endSeconds());
    }
    for (Ride ride : run.log()) {
      Ride.Service own = ride.service().orElse(null);
      if (own != null
          && arrivals.getOrDefault(own.vehicle() + " " + ride.destinationNode(), List.of()).stream()
              .noneMatch(at -> at >= own.pickupSeconds() - 1 && at <= own.dropoffSeconds() + 1)) {
        return false;
      }
    }
    return true;
  }

  private static InputException refusal(ResultFolder files, String name, String why) {
    return new InputException(
        "In %s, %s does not agree with summary.json: %s. Save the run again."
            .formatted(files.folder(), name, why));
  }
}
