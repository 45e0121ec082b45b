package org.farepool.cli;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.farepool.internal.Names;

/** What other simulators call our flags, in any letter case and with any separators. */
final class OtherWords {
  private static final List<Map.Entry<String, String>> FLAGS =
      List.of(
          entry("--vehicles", "fleet(size)?|(n|nr|num|numberof)?(vehicles|veh|cars|taxis|drivers)"),
          entry(
              "--capacity",
              "(veh|vehicle|seat)(capacity|seats|size)|(n|num|max)(seats|pax|passengers)"),
          entry(
              "--patience-seconds",
              "(op|user)?max(imum)?wait(ing)?(time)?(s|seconds)?|wait(ing)?(time|limit)"),
          entry("--pickup-promise-seconds", "max(imum)?pickup(time|delay|wait)?(s|seconds)?"),
          entry(
              "--detour-ratio",
              "(op)?max(imum)?(detour|delay)(time)?(factor|ratio)?|maxtraveltimealpha"),
          entry(
              "--step-seconds",
              "timestep|dt|(batch|decision)(time|interval|period|window|seconds)|epoch"),
          entry("--matching-radius-m", "(search|max|pickup)?radius|maxpickupdist(ance)?"),
          entry("--speed-mps", "velocity|(avg|average|mean|veh|vehicle)speed"),
          entry("--boarding-seconds", "(op)?(const)?(boarding|dwell|stop)(time|duration)"),
          entry("--repositioning", "(rebalanc|relocat)(e|ing|ion)"),
          entry("--seed", "(random|rng)(seed|state)"),
          entry("--policy", "strategy|algo(rithm)?|pricing"),
          entry("--requests", "demand(file)?|trips(file)?|rqfile"),
          entry("--network", "graph|roads|map|net"),
          entry("--threads", "(n|num)?(jobs|workers|cores|cpus|processes)"),
          entry("--out", "(output|results?)(dir|folder|path)?"));

  private OtherWords() {}

  /** The one of a command's flags that an unknown option such as {@code --fleet-size=9} means. */
  static Optional<String> meantBy(String option, Set<String> flags) {
    String word = Names.key(option.replaceFirst("(?s)=.*", ""));
    return FLAGS.stream()
        .filter(flag -> option.startsWith("-") && word.matches(flag.getValue()))
        .map(Map.Entry::getKey)
        .filter(flags::contains)
        .findFirst();
  }
}
