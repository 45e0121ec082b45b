package org.farepool.simulation.internal.record;

import java.util.Map;
import org.farepool.internal.Build;
import org.farepool.simulation.MixedLogit;
import org.farepool.simulation.RiderChoice;
import org.farepool.simulation.Rules;
import org.jspecify.annotations.Nullable;

/** What ran, by name, and the checksums of the files behind it. */
public record Origin(
    String city,
    boolean synthetic,
    String policy,
    String matching,
    String repositioning,
    Chooser riders,
    String belief,
    Map<String, String> checksums,
    Build build) {
  /** Whether a release before 0.3.0 made the run. */
  public boolean isBeforeThirdRelease() {
    return build.version().matches("0\\.[12]\\..*");
  }

  /** How riders chose: in a word, and as a model if it is one that the audit can follow. */
  public record Chooser(String name, @Nullable RiderChoice model) {
    public static Chooser of(RiderChoice choice, Rules rules) {
      for (RuleWords.RiderModel word : RuleWords.RiderModel.values()) {
        if (choice.equals(standard(word, rules))) {
          return new Chooser(RuleWords.text(word), choice);
        }
      }
      return new Chooser("custom", choice instanceof MixedLogit ? choice : null);
    }

    /** The riders that a word of the rule stands for. */
    public static RiderChoice standard(RuleWords.RiderModel word, Rules rules) {
      return switch (word) {
        case SURVEY -> RiderChoice.survey(rules.acceptance());
        case LOGIT -> RiderChoice.logit();
        case CLASSES -> MixedLogit.fourClasses();
        case WASHINGTON -> MixedLogit.washington();
      };
    }

    public static Chooser named(String name, Rules rules) {
      for (RuleWords.RiderModel word : RuleWords.RiderModel.values()) {
        if (RuleWords.text(word).equals(name)) {
          return new Chooser(name, standard(word, rules));
        }
      }
      return new Chooser(name, null);
    }
  }
}
