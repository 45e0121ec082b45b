package org.farepool.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.city.City;
import org.farepool.internal.AtomicFiles;
import org.farepool.internal.FileKind;
import org.farepool.internal.Json;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Simulation;
import org.farepool.simulation.TrainedPolicy;
import org.farepool.simulation.Training;
import org.farepool.study.TrainingCheck;
import org.farepool.study.TrainingGain;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "train",
    description =
        "Learns what vehicles and riders are worth, and from that prices, matching and repositioning.",
    footer = {
      "",
      "It maximises the profit under the given rules. The file is rewritten after each generation,",
      "so stopping keeps what was learned. But a finished policy in the file stays until the new",
      "one is finished too. Run it with --policy trained:FILE."
    },
    abbreviateSynopsis = true)
@SuppressWarnings("NullAway.Init") // Set by picocli.
final class TrainCommand implements Callable<Integer> {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "Where the policy goes.")
  private Path out;

  @Option(
      names = "--also",
      paramLabel = "FILE",
      description =
          "Another day to train on, read as the first is: a file of requests, or a name such as manhattan-day3. It may be repeated.")
  private List<Path> also = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "S", description = "Seed of the search (default 1).")
  private long seed = 1;

  @Option(
      names = "--generations",
      paramLabel = "N",
      description = "Of 12 to 22 runs each (default 12).")
  private @Nullable Integer generations;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: all cores).")
  private @Nullable Integer threads;

  @Option(
      names = "--check-on",
      paramLabel = "FILE",
      description = "A day for the check after training, given as for --also. It may be repeated.")
  private List<Path> checkOn = new ArrayList<>();

  @Option(
      names = "--no-check",
      description = "Do not compare the policy with the best simple rule after training.")
  private boolean noCheck;

  @Mixin private final Output output = new Output();
  @Mixin private final CityOptions city = new CityOptions();
  @Mixin private final FleetFlags fleet = new FleetFlags();
  @Mixin private final RuleFlags ruleFlags = new RuleFlags();

  @Override
  public Integer call() {
    if (Files.isDirectory(out)) {
      throw new InputException("--out %s is a folder. Name a file.".formatted(out));
    }
    AtomicFiles.check(out, FileKind.POLICY);
    boolean holdsFinished = holdsFinishedPolicy();
    if (holdsFinished) {
      output.warn(
          "%s holds a finished policy, so nothing is saved until this training ends."
              .formatted(out));
    }
    Rules rules = ruleFlags.rules();
    City first = city.load();
    Simulation market = ruleFlags.withRiders(fleet.on(first).rules(rules));
    City[] checkDays =
        checkOn.stream().map(file -> city.withRequestsAlike(first, file)).toArray(City[]::new);
    Training training =
        Training.of(market)
            .seed(seed)
            .progress(output.progress())
            .onCheck(best -> keep(best, holdsFinished));
    if (!also.isEmpty()) {
      Stream<City> others = also.stream().map(file -> city.withRequestsAlike(first, file));
      training = training.days(Stream.concat(Stream.of(first), others).toArray(City[]::new));
    }
    training = generations == null ? training : training.generations(generations);
    TrainedPolicy policy = (threads == null ? training : training.threads(threads)).run();
    if (!isSaved(policy, holdsFinished)) {
      throw new CancellationException("Training was stopped, and nothing was saved in " + out);
    }
    if (!output.json()) {
      output.print("%s\n%s. It is in %s".formatted(policy.weights().printAll(), policy, out));
    }
    String json = policy.toJson();
    if (policy.isFinished() && !noCheck) {
      output.warn("The policy is saved. It is now compared with the best simple rule.");
      var check = TrainingCheck.of(policy, market).days(checkDays).progress(output.progress());
      TrainingGain gain = (threads == null ? check : check.threads(threads)).run();
      output.print(output.json() ? withField(json, "check", gain.toMap()) : gain.toString());
    } else if (output.json()) {
      output.print(json);
    }
    return 0;
  }

  private static String withField(String object, String name, Object value) {
    return object.substring(0, object.length() - 1)
        + ","
        + Json.write(Map.of(name, value)).substring(1);
  }

  private boolean holdsFinishedPolicy() {
    try {
      return Json.read(out).get("finished").bool();
    } catch (InputException absentOrDamaged) {
      return false;
    }
  }

  /** The curve's first point is the untrained start. */
  private static boolean isSaved(TrainedPolicy policy, boolean holdsFinished) {
    return policy.isFinished() || (policy.curve().size() > 1 && !holdsFinished);
  }

  private void keep(TrainedPolicy best, boolean holdsFinished) {
    if (isSaved(best, holdsFinished)) {
      best.save(out);
    }
    output.warn(best.curve().get(best.curve().size() - 1).toString());
  }
}
