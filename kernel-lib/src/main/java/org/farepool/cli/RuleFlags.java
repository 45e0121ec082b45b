package org.farepool.cli;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import org.farepool.choice.Survey;
import org.farepool.simulation.MixedLogit;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Simulation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** One flag for each {@link Rule}, and a preset and a survey that set several. */
final class RuleFlags {
  private final Map<Rule, OptionSpec> flags = new EnumMap<>(Rule.class);

  @Option(
      names = "--rules",
      paramLabel = "NAME",
      description =
          "Starts from a preset: paper-fit is fitted to the paper's baseline, and neuradp is the benchmark of learned dispatch. Other flags override it.")
  private String preset = "default";

  @Option(
      names = "--survey",
      paramLabel = "FILE",
      description = "Takes the acceptance curve and the detour promise from these answers.")
  private @Nullable Path survey;

  @Option(
      names = "--survey-detour",
      paramLabel = "PERCENT",
      description = "The detour level of --survey (default 40).")
  private int surveyDetour = 40;

  @Option(
      names = "--rider-estimates",
      paramLabel = "FILE",
      description = "Your own values of time and of pooling, as JSON, in place of --riders.")
  private @Nullable Path estimates;

  /** A simulation with the riders of --rider-estimates, if that was given. */
  Simulation withRiders(Simulation simulation) {
    return estimates == null ? simulation : simulation.riders(MixedLogit.read(estimates));
  }

  @Spec(Spec.Target.MIXEE)
  void addTo(CommandSpec command) {
    var group = ArgGroupSpec.builder().validate(false).heading("%nRules:%n");
    Rules defaults = Rules.defaults();
    for (Rule rule : Rule.values()) {
      OptionSpec flag =
          OptionSpec.builder("--" + rule.key())
              .type(String.class)
              .paramLabel("V")
              .description(rule.meaning() + " (default " + defaults.text(rule) + ")")
              .build();
      flags.put(rule, flag);
      group.addArg(flag);
    }
    command.addArgGroup(group.build());
  }

  /** The preset's rules, then a survey's, then those of the flags. */
  Rules rules() {
    Rules rules = Rules.preset(preset);
    if (survey != null) {
      rules = rules.with(Survey.read(survey).fit(surveyDetour));
    }
    for (Map.Entry<Rule, OptionSpec> flag : flags.entrySet()) {
      String value = flag.getValue().getValue();
      rules = value == null ? rules : rules.with(flag.getKey(), value);
    }
    return rules;
  }
}
