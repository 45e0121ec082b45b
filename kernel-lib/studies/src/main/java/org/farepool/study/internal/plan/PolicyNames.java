package org.farepool.study.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.farepool.InputException;
import org.farepool.study.internal.report.ComparisonTables;
import org.farepool.study.internal.stats.Family;

/**
 * Refuses names that the results could not tell apart. A policy's name heads columns, whose names
 * ignore letter case, and a file's cells lose the spaces around them.
 */
final class PolicyNames {
  private static final String BUILT_IN =
      "(?s)(fixed:|lookahead:|best fixed|simple (rule|fixed|two-price|pooled-only):).*|simple solo-only";

  private PolicyNames() {}

  static void check(Grid grid) {
    var columns = new ArrayList<>(List.of("city", "vehicles", "capacity", "baseline"));
    columns.addAll(grid.columns().keySet());
    for (Contender own : grid.ownPolicies) {
      String name = plain(own.name());
      if (name.matches(BUILT_IN)
          || name.endsWith(ComparisonTables.ABANDONED)
          || columns.contains(name)
          || grid.ownFamilies.stream()
              .anyMatch(s -> new Family(plain(s.family().name()), s.family().paired()).has(name))) {
        throw taken("policy", own.name());
      }
    }
    var names = new ArrayList<>(grid.askedNames());
    Set<Family> families = new HashSet<>(Family.among(grid.askedNames()));
    families.addAll(grid.families);
    families.addAll(grid.baselineFamilies);
    families.forEach(family -> names.add(family.label()));
    for (FamilySearch own : grid.ownFamilies) {
      String name = plain(own.family().name());
      if (name.isEmpty() || (name + ":").matches(BUILT_IN) || name.endsWith("%")) {
        throw taken("family", own.family().name());
      }
      names.add(own.family().label());
    }
    Map<String, String> seen = new HashMap<>();
    for (String name : names) {
      String other = seen.put(plain(name), name);
      if (other != null) {
        throw new InputException(
            other.equals(name)
                ? "The policies include %s twice. Give each once.".formatted(name)
                : "The policies \"%s\" and \"%s\" differ only in letter case or spaces, which the results cannot tell apart. Rename one."
                    .formatted(other, name));
      }
    }
  }

  private static String plain(String name) {
    return name.strip().toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  private static InputException taken(String kind, String name) {
    return new InputException(
        "A %s of your own cannot be called \"%s\". Give it a name that no baseline or column has."
            .formatted(kind, name));
  }
}
