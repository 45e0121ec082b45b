package org.farepool.simulation;

import java.util.Map;
import org.farepool.internal.Build;
import org.jspecify.annotations.Nullable;

/** What ran, by name, and the checksums of the files behind it. */
record Origin(
    String city,
    boolean synthetic,
    String policy,
    String matching,
    String repositioning,
    Chooser riders,
    Map<String, String> checksums,
    Build build) {
  /** How riders chose: in a word, and as a model if it is one that the audit can follow. */
  record Chooser(String name, @Nullable RiderChoice model) {
    static Chooser of(RiderChoice choice, Rules rules) {
      for (Words.RiderModel word : Words.RiderModel.values()) {
        if (choice.equals(Riders.named(word, rules))) {
          return new Chooser(Words.text(word), choice);
        }
      }
      return new Chooser("custom", choice instanceof MixedLogit ? choice : null);
    }

    static Chooser named(String name, Rules rules) {
      for (Words.RiderModel word : Words.RiderModel.values()) {
        if (Words.text(word).equals(name)) {
          return new Chooser(name, Riders.named(word, rules));
        }
      }
      return new Chooser(name, null);
    }
  }
}
