package org.farepool.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.farepool.InputException;
import org.farepool.city.City;
import org.farepool.internal.AtomicFiles;
import org.farepool.internal.FileKind;
import org.farepool.plot.Replay;
import org.farepool.simulation.Audit;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Run;
import org.farepool.simulation.internal.files.RunFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    description = "Runs one simulation of a city, and audits it.",
    abbreviateSynopsis = true)
final class SimulateCommand implements Callable<Integer> {
  @Option(
      names = "--policy",
      paramLabel = "P",
      description =
          "fixed:0.3, two-price:0.3,0.2, pooled-only:0.2,none, solo-only, rins, rgds (default), ascent, lookahead, lookahead:0.3 for a fixed discount with lookahead matching, trained, or trained:FILE.")
  private String policy = "rgds";

  @Option(names = "--seed", paramLabel = "S", description = "Seed of all draws (default 1).")
  private long seed = 1;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Saves summary.json, trips.csv and legs.csv there.")
  private @Nullable Path out;

  @Option(
      names = "--replay",
      paramLabel = "FILE",
      description = "Saves a replay of the run on its map, as one HTML file.")
  private @Nullable Path replay;

  @Option(
      names = "--history",
      paramLabel = "FILE",
      description = "Another day's requests on the same roads, for lookahead to learn from.")
  private @Nullable Path history;

  @Option(names = "--work", description = "Also prints the counters of work and of caps.")
  private boolean work;

  @Mixin private final Output output = new Output();
  @Mixin private final CityOptions city = new CityOptions();
  @Mixin private final FleetFlags fleet = new FleetFlags();
  @Mixin private final RuleFlags ruleFlags = new RuleFlags();

  @Override
  public Integer call() {
    if (out != null && Files.exists(out) && !Files.isDirectory(out)) {
      throw new InputException("--out %s is a file. Name a folder.".formatted(out));
    }
    if (replay != null && Files.isDirectory(replay)) {
      throw new InputException("--replay %s is a folder. Name an HTML file.".formatted(replay));
    }
    checkPlaces(List.of());
    Rules rules = ruleFlags.rules();
    Policy chosen = Policy.named(policy);
    if (history != null && !chosen.name().equals("lookahead")) {
      throw new InputException(
          "Only lookahead learns from --history, not %s. Add --policy lookahead."
              .formatted(policy));
    }
    City loaded = city.load();
    var inputs = new ArrayList<>(loaded.checksums().values());
    if (history != null) {
      City past = city.withRequests(loaded, history);
      inputs.addAll(past.checksums().values());
      chosen = Policy.lookahead(past);
    }
    checkPlaces(inputs);
    Run run =
        ruleFlags
            .withRiders(fleet.on(loaded).rules(rules))
            .policy(chosen)
            .seed(seed)
            .progress(output.progress())
            .run();
    if (out != null) {
      run.save(out);
    }
    if (replay != null) {
      Replay film = Replay.of(run, loaded, output.progress());
      film.save(replay);
      film.notes().forEach(output::warn);
    }
    Audit audit = run.audit();
    output.print(output.json() ? run.toJson() : describe(run) + audit);
    run.warnings().forEach(warning -> output.warn("Warning: " + warning));
    if (!audit.passed()) {
      output.warn("farepool: This is a bug in farepool; please report it. " + audit);
    }
    return audit.passed() ? 0 : 1;
  }

  private void checkPlaces(List<String> inputChecksums) {
    if (out != null) {
      RunFiles.check(out, inputChecksums);
    }
    if (replay != null) {
      AtomicFiles.check(replay, FileKind.REPLAY);
      Path page = replay.toAbsolutePath().normalize();
      for (String name : RunFiles.NAMES) {
        if (out != null && out.resolve(name).toAbsolutePath().normalize().startsWith(page)) {
          throw new InputException(
              "--out needs %s too. Give --replay another name.".formatted(replay));
        }
      }
    }
  }

  private String describe(Run run) {
    var text = new StringBuilder(run + "\n");
    for (Map.Entry<String, Double> figure : (work ? run.figures() : run.results()).entrySet()) {
      double value = figure.getValue();
      String format = value % 1 == 0 ? "  %-20s %8.0f\n" : "  %-20s %13.4f\n";
      text.append(String.format(Locale.ROOT, format, figure.getKey(), value));
    }
    return text.toString();
  }
}
