package org.farepool.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.farepool.city.City;
import org.farepool.city.ReadOptions;
import org.farepool.notebook.Estimate;
import org.farepool.notebook.Notebook;
import org.farepool.simulation.Matching;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Repositioning;
import org.farepool.simulation.Ride;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.farepool.simulation.TrainedPolicy;
import org.farepool.simulation.Training;
import org.farepool.study.PolicySearch;
import org.farepool.study.internal.results.Replicate;
import org.farepool.study.internal.stats.Observations;

/**
 * The experiments of the manual that are too long for a notebook. Each prints its tables as
 * Markdown.
 *
 * <pre>java -cp farepool.jar Experiments.java neuradp|peak-hour|solo|pooling FOLDER [DAYS]</pre>
 *
 * <p>Policies are trained into FOLDER, unless they are there. Manhattan's days are fetched by name,
 * or read from DAYS, a folder with the network and {@code day2.csv.gz} and so on.
 */
public final class Experiments {
  private static final String PROFIT = "profitPerVehicle";
  private static final ReadOptions PEAK = ReadOptions.defaults().window("18:00", "19:00");
  private static final Rules PRICED = Rules.defaults().with("discount-low", 0.05);

  private final Path folder;
  private final Optional<Path> localDays;

  private Experiments(Path folder, Optional<Path> localDays) {
    this.folder = folder;
    this.localDays = localDays;
  }

  public static void main(String[] args) {
    var experiments =
        new Experiments(
            Path.of(args.length > 1 ? args[1] : "."),
            Arrays.stream(args).skip(2).map(Path::of).findFirst());
    switch (args.length > 0 ? args[0] : "") {
      case "neuradp" -> experiments.neuradp();
      case "peak-hour" -> experiments.peakHour();
      case "solo" -> experiments.solo();
      case "pooling" -> experiments.pooling();
      default -> System.err.println("Name one of neuradp, peak-hour, solo and pooling.");
    }
  }

  private void neuradp() {
    Simulation market =
        Simulation.of(manhattan(8, ReadOptions.defaults()))
            .vehicles(500)
            .rules(Rules.preset("neuradp"));
    TrainedPolicy trained = trained("neuradp", () -> onManhattan(market, ReadOptions.defaults()));
    var cases = new Cases(seeds(market, 3));
    Policy all = Policy.fixed(0);
    List<Policy> myopic = new ArrayList<>();
    for (var matching :
        Map.<String, Supplier<Matching>>of("pickup", Matching::pickup, "route", Matching::route)
            .entrySet()) {
      myopic.add(
          all.withMatching(matching.getValue())
              .withRepositioning(Repositioning::flow)
              .withName(matching.getKey() + ", flow"));
      myopic.add(
          all.withMatching(matching.getValue())
              .withRepositioning(Repositioning::demand)
              .withName(matching.getKey() + ", demand"));
    }
    Policy baseline = cases.best(myopic);
    Policy brief =
        all.withMatching((plan, now) -> plan.addedSeconds() / 900)
            .withRepositioning(Repositioning::flow)
            .withName("refuse what adds over 15 minutes a rider, flow");
    cases.print(
        baseline,
        List.of(
            brief,
            baseline.withRepositioning(trained.repositioning()).withName("learned repositioning"),
            all.withMatching(trained.matching())
                .withRepositioning(Repositioning::flow)
                .withName("learned matching, flow"),
            trained),
        "served",
        "carriedKm",
        "vehicleKm");
    printWhoIsServed(market.policy(baseline).run(), market.policy(trained).run());
    System.out.println(
        "Published: NeurADP +5.7% and CEVD +15.6%. Their days and travel times are others, so the comparison is rough.");
  }

  private void peakHour() {
    Simulation market =
        Simulation.of(manhattan(8, PEAK))
            .vehicles(300)
            .rules(PRICED.with("abandonment-cost", 5).with("travel-times", "network"));
    TrainedPolicy trained = trained("peak-hour", () -> onManhattan(market, PEAK));
    var cases = new Cases(seeds(market, 5));
    Policy baseline =
        cases.best(
            List.of(
                cases.bestFixed("flow", fixed -> fixed.withRepositioning(Repositioning::flow)),
                cases.bestFixed(
                    "demand", fixed -> fixed.withRepositioning(Repositioning::demand))));
    UnaryOperator<Policy> moved = fixed -> fixed.withRepositioning(trained.repositioning());
    cases.print(
        baseline,
        List.of(
            cases.bestFixed("moved", moved),
            cases.bestFixed(
                "matched", fixed -> moved.apply(fixed).withMatching(trained.matching())),
            trained,
            TrainedPolicy.bundled().withName("bundled")),
        PROFIT,
        "abandonedShare",
        "served",
        "carriedKm",
        "meanWaitSeconds");
    printWhoIsServed(market.policy(baseline).run(), market.policy(trained).run());
  }

  private void solo() {
    City city = City.named("chengdu-like");
    List<Integer> days = List.of(11, 12, 13, 14);
    for (String setting :
        List.of(
            "solo-share 0.3 200",
            "solo-share 0.3 700",
            "riders classes 200",
            "riders classes 800",
            "riders washington 200")) {
      List<String> words = List.of(setting.split(" "));
      int vehicles = Integer.parseInt(words.get(2));
      Rules rules =
          PRICED
              .with(words.get(0), words.get(1))
              .with("cost-per-km", 1)
              .with("abandonment-cost", 10);
      Simulation market = Simulation.of(city.day(101)).vehicles(vehicles).rules(rules);
      TrainedPolicy trained =
          trained(
              setting.replace(' ', '-'),
              () -> Training.of(market).generations(vehicles > 200 ? 4 : 6));
      var cases = new Cases(days.stream().map(day -> market.city(city.day(day)).seed(11)).toList());
      Policy baseline = cases.search().best("best simple").policy();
      System.out.println("chengdu-like (synthetic), " + setting + " vehicles");
      cases.print(
          baseline,
          List.of(
              baseline
                  .withMatching(trained.matching())
                  .withRepositioning(trained.repositioning())
                  .withName("with the learned matching and repositioning"),
              trained),
          PROFIT,
          "abandonedShare",
          "served",
          "meanWaitSeconds",
          "riderSurplus");
    }
  }

  private void pooling() {
    List<City> days = Stream.of(2, 3, 7, 8).map(day -> manhattan(day, PEAK)).toList();
    Rules usual =
        PRICED
            .with("solo-share", 0.3)
            .with("cost-per-km", 1)
            .with("patience-seconds", 120)
            .with("matching", "route")
            .with("repositioning", "flow")
            .with("travel-times", "network");
    for (String setting :
        List.of(
            "solo-share 0.1 500",
            "solo-share 0.3 500",
            "solo-share 1 500",
            "solo-share 0.1 2000",
            "solo-share 0.3 2000",
            "solo-share 1 2000",
            "unshared-discount 0.05 2000",
            "riders classes 2000",
            "riders washington 2000")) {
      List<String> words = List.of(setting.split(" "));
      var cases =
          new Cases(
              days.stream()
                  .map(
                      day ->
                          Simulation.of(day)
                              .vehicles(Integer.parseInt(words.get(2)))
                              .rules(usual.with(words.get(0), words.get(1))))
                  .toList());
      System.out.println("Manhattan's peak hour, " + setting + " vehicles");
      Policy best = cases.bestFixed("", fixed -> fixed);
      cases.print(
          Policy.soloOnly(),
          List.of(best),
          PROFIT,
          "served",
          "riderSurplus",
          "vehicleKm",
          "carriedKm",
          "abandonedShare");
      if (setting.startsWith("riders") || setting.equals("solo-share 0.3 2000")) {
        cases.print(best, List.of(Policy.rgds()), PROFIT);
      }
    }
  }

  private City manhattan(int day, ReadOptions options) {
    return localDays
        .map(days -> City.read(days, days.resolve("day" + day + ".csv.gz"), options))
        .orElseGet(() -> City.named("manhattan-day" + day, options));
  }

  private Training onManhattan(Simulation market, ReadOptions options) {
    return Training.of(market)
        .days(manhattan(2, options), manhattan(3, options), manhattan(7, options));
  }

  private TrainedPolicy trained(String name, Supplier<Training> training) {
    Path file = folder.resolve(name + ".json");
    if (!Files.exists(file)) {
      training
          .get()
          .onCheck(
              policy ->
                  System.err.println(name + ": " + policy.curve().get(policy.curve().size() - 1)))
          .run()
          .save(file);
    }
    return TrainedPolicy.read(file);
  }

  private static List<Simulation> seeds(Simulation market, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(market::seed).toList();
  }

  private static void printWhoIsServed(Run... runs) {
    for (Run run : runs) {
      System.out.println("Served in %, seed 1: " + run.policyName());
      printServed(run, "trip of km, from", ride -> 2 * Math.min(4, (int) (ride.directM() / 2000)));
      printServed(
          run,
          "km north of the centre, from",
          ride -> 3 * Math.max(-3, Math.min(1, (int) Math.floor(ride.originNorthM() / 3000))));
    }
  }

  private static void printServed(Run run, String what, Function<Ride, Integer> group) {
    Map<Integer, Double> shares =
        run.log().stream()
            .collect(
                Collectors.groupingBy(
                    group,
                    TreeMap::new,
                    Collectors.averagingDouble(ride -> ride.service().isPresent() ? 100 : 0)));
    shares.replaceAll((key, share) -> Math.rint(share));
    System.out.println("  " + what + " " + shares);
  }

  /**
   * The days or seeds on which policies are compared, and the audited figures of each policy so
   * far.
   */
  private static final class Cases {
    private final List<Simulation> simulations;
    private final Map<String, List<Map<String, Double>>> figures = new HashMap<>();

    Cases(List<Simulation> simulations) {
      this.simulations = simulations;
    }

    Estimate mean(Policy policy, String figure) {
      return Notebook.mean(figures(policy), run -> run.get(figure));
    }

    Policy best(List<Policy> policies) {
      return Collections.max(
          policies, Comparator.comparingDouble(policy -> mean(policy, PROFIT).mean()));
    }

    PolicySearch search() {
      return PolicySearch.on(simulations.toArray(Simulation[]::new));
    }

    Policy bestFixed(String note, UnaryOperator<Policy> change) {
      Policy best = search().best("best fixed", change).policy();
      return best.withName(best.name() + " " + note);
    }

    /** The first figure's gain over the baseline, and every figure's mean, with 95% intervals. */
    void print(Policy baseline, List<Policy> others, String... names) {
      System.out.println("| policy | gain % | " + String.join(" | ", names) + " |");
      Observations base = observed(baseline, names[0]);
      for (Policy policy : Stream.concat(Stream.of(baseline), others.stream()).toList()) {
        String gain = observed(policy, names[0]).gainPercentOver(base).interval().text("%+.1f");
        String means =
            Arrays.stream(names)
                .map(name -> mean(policy, name).toString())
                .collect(Collectors.joining(" | "));
        System.out.println("| " + policy.name() + " | " + gain + " | " + means + " |");
      }
    }

    private Observations observed(Policy policy, String figure) {
      return Observations.of(
          IntStream.range(0, simulations.size())
              .mapToObj(i -> new Replicate(Replicate.NO_DAY, i))
              .toList(),
          one -> figures(policy).get((int) one.seed()).get(figure));
    }

    private List<Map<String, Double>> figures(Policy policy) {
      return figures.computeIfAbsent(
          policy.name(),
          name -> {
            System.err.println("Running " + name);
            return simulations.parallelStream()
                .map(simulation -> audited(simulation.policy(policy).run()).figures())
                .toList();
          });
    }

    private static Run audited(Run run) {
      if (!run.audit().passed()) {
        throw new IllegalStateException(run + ". " + run.audit());
      }
      return run;
    }
  }
}
