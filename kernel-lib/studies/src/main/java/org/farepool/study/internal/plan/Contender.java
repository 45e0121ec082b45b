package org.farepool.study.internal.plan;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.farepool.internal.Checksums;
import org.farepool.simulation.Policy;

/**
 * A policy in a study.
 *
 * @param version what tells its behaviour apart from others of its name; without one, no saved run
 *     is known to be its own
 */
public record Contender(String name, Policy policy, Optional<String> version) {
  /** The version of what the library's fingerprint identifies. */
  static final Optional<String> BUILT_IN = Optional.of("");

  private static final Pattern TRAINED = Pattern.compile("(?is)trained\\s*:\\s*(.+)");

  /**
   * A policy as {@link Policy#named} takes it. A trained policy's file is relative to a base, and
   * its content is its version.
   */
  public static Contender named(String name, Path base) {
    Matcher trained = TRAINED.matcher(name.strip());
    if (!trained.matches()) {
      Policy policy = Policy.named(name);
      return new Contender(policy.name(), policy, BUILT_IN);
    }
    Path file = base.resolve(trained.group(1));
    Policy policy = Policy.named("trained:" + file);
    return own("trained:" + trained.group(1), policy, Optional.of(Checksums.sha256(file)));
  }

  /** A policy under the name that the study gives it. */
  public static Contender own(String name, Policy policy, Optional<String> version) {
    return new Contender(name, policy.withName(name), version);
  }
}
