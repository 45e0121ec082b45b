package org.farepool.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.farepool.city.City;
import org.farepool.city.ReadReport;
import org.farepool.city.Request;
import org.farepool.internal.Json;
import org.farepool.plot.Figures;
import org.farepool.plot.ReportPlots;
import org.farepool.plot.internal.PictureFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "inspect", description = "Says what was read of a city and what was left out.")
final class InspectCommand implements Runnable {
  @Mixin private CityOptions cityOptions = new CityOptions();
  @Mixin private Output output = new Output();

  @Option(
      names = "--map",
      paramLabel = "FILE",
      description = "Save a map of what was kept and left out, as .png or .svg.")
  private @Nullable Path map;

  @Override
  public void run() {
    if (map != null) {
      PictureFiles.checked(map);
    }
    City city = cityOptions.loadAsItIs();
    if (map != null) {
      Figures.save(ReportPlots.map(city), map);
    }
    if (output.json()) {
      city.report().warnings().forEach(warning -> output.warn("Warning: " + warning));
      output.print(Json.write(fields(city)));
    } else {
      output.print(city.report().toString());
    }
  }

  private static Map<String, Object> fields(City city) {
    ReadReport report = city.report();
    var fields = new LinkedHashMap<String, Object>();
    fields.put("city", city.name());
    fields.put("synthetic", city.isSynthetic());
    fields.put("nodes", city.roads().nodeCount());
    fields.put("nodesRead", city.roads().nodesRead());
    fields.put("edges", city.roads().edgeCount());
    fields.put("edgesRead", city.roads().edgesRead());
    fields.put("roadKm", city.roads().roadKm());
    fields.put("requestsRead", report.requestsRead());
    fields.put("requests", report.requests());
    fields.put("dropped", report.dropped());
    fields.put("meanTripKm", report.meanTripKm());
    if (city.roads().hasTravelTimes()) {
      fields.put("meanTripSeconds", report.meanTripSeconds());
    }
    fields.put("seats", city.requests().stream().mapToLong(Request::seats).sum());
    if (!city.requests().isEmpty()) {
      fields.put("firstRequestSeconds", city.requests().get(0).timeSeconds());
      fields.put("lastRequestSeconds", city.requests().get(report.requests() - 1).timeSeconds());
    }
    fields.put("examples", report.examples());
    fields.put("notes", report.notes());
    fields.put("warnings", report.warnings());
    return fields;
  }
}
