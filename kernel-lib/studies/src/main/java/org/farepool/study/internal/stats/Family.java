package org.farepool.study.internal.stats;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.farepool.internal.Numbers;

/**
 * Policies that differ only in their discounts.
 *
 * @param paired whether a member has two, as in {@code two-price:0.3,none}, or one, as in {@code
 *     fixed:0.3}
 */
public record Family(String name, boolean paired) {
  public static final Family FIXED = new Family("fixed", false);
  public static final Family LOOKAHEAD = new Family("lookahead", false);
  public static final Family TWO_PRICE = new Family("two-price", true);
  public static final Family ROUTED = new Family("two-price with route matching", true);

  /** The simple rules, which are of several kinds. Each is a policy's name after {@link #MARK}. */
  public static final Family SIMPLE = new Family("simple rule", true);

  /** What tells a simple rule from the same policy with the market's matching and repositioning. */
  public static final String MARK = "simple ";

  public static final List<Family> BUILT_IN = List.of(FIXED, LOOKAHEAD, TWO_PRICE, ROUTED, SIMPLE);

  /** The best discount is sought among the multiples of one part in this many. */
  private static final double PARTS = 20;

  /** The discounts that every search for one tries: 0.20, 0.25, …, 0.50. */
  public static final List<Double> ALWAYS_TRIED =
      IntStream.rangeClosed(4, 10).mapToObj(part -> part / PARTS).toList();

  private static final String NONE = "none";
  private static final List<String> FIRST_PAIRS = List.of("0.3,0.2", "0.3,none", "0.1,0.1");
  private static final List<String> FAR_STEPS =
      List.of("0", "0.1", "0.2", "0.3", "0.4", "0.5", "0.7");
  private static final Pattern SIMPLE_NAME =
      Pattern.compile(MARK + "(solo-only|(fixed|two-price|pooled-only):.*)");

  /** The built-in family whose best member has this {@link #label}. */
  public static Optional<Family> labelled(String label) {
    return BUILT_IN.stream().filter(f -> f.label().equalsIgnoreCase(label.strip())).findFirst();
  }

  /** The family of a policy whose name ends in a discount or in a pair. */
  public static Optional<Family> of(String policy) {
    if (SIMPLE_NAME.matcher(policy).matches()) {
      return Optional.of(SIMPLE);
    }
    int colon = policy.lastIndexOf(':');
    List<String> parts = List.of(prices(policy).split(",", -1));
    boolean paired = parts.size() == 2;
    boolean fits =
        parts.stream().allMatch(part -> discount(part) >= 0 || (paired && part.equals(NONE)));
    return colon >= 0 && parts.size() <= 2 && fits
        ? Optional.of(new Family(policy.substring(0, colon), paired))
        : Optional.empty();
  }

  /** The fixed discounts, and each other family of which the policies hold all that are tried. */
  public static List<Family> among(Collection<String> policies) {
    return policies.stream()
        .flatMap(policy -> of(policy).stream())
        .distinct()
        .filter(f -> f.equals(FIXED) || policies.containsAll(f.alwaysTried()))
        .toList();
  }

  /** What follows the family's name in a member's. */
  public static String prices(String member) {
    return member.substring(member.lastIndexOf(':') + 1);
  }

  /** What precedes the discounts in a member's name. Only the simple rules differ in it. */
  static String kind(String member) {
    return member.substring(0, member.lastIndexOf(':') + 1);
  }

  /** The one discount in a member's name, or NaN. */
  public static double discount(String member) {
    double discount = Numbers.parse(prices(member));
    return discount >= 0 && discount <= 1 ? discount : Double.NaN;
  }

  /** Where a search starts. Single discounts go on to a range's ends, in the same steps. */
  public List<String> first(double low, double high) {
    SortedSet<Double> discounts = new TreeSet<>(ALWAYS_TRIED);
    discounts.addAll(List.of(low, high));
    for (double next = above(discounts.first()); next < discounts.last(); next = above(next)) {
      discounts.add(next);
    }
    return paired ? alwaysTried() : discounts.stream().map(this::member).toList();
  }

  /** Where a search also starts if solo rides are on sale. */
  public List<String> firstWithSoloRides() {
    return equals(SIMPLE)
        ? Stream.concat(Stream.of(MARK + "solo-only"), pairs(MARK + "pooled-only")).toList()
        : List.of();
  }

  /**
   * The members one step from a member: one discount moves to the next multiple of 0.05, within 0
   * and 1. In a pair, one part may also become none, and a none may become 0 or 0.2.
   */
  public List<String> neighbours(String member) {
    boolean isPair = prices(member).contains(",");
    return kind(member).isEmpty() ? List.of() : changed(member, part -> steps(part, isPair));
  }

  /** The members that differ from a pair in one part, over the whole span in coarse steps. */
  static List<String> inLineWith(String pair) {
    return changed(pair, part -> FAR_STEPS);
  }

  /** The name of the member with one discount. */
  public String member(double discount) {
    return name + ":" + Numbers.shortest(discount);
  }

  /** The names of the members that every search tries. */
  public List<String> alwaysTried() {
    if (equals(SIMPLE)) {
      return Stream.concat(Stream.of(MARK + "fixed:0.3"), pairs(MARK + "two-price")).toList();
    }
    return paired ? pairs(name).toList() : ALWAYS_TRIED.stream().map(this::member).toList();
  }

  /** Whether a policy is a member. */
  public boolean has(String policy) {
    return of(policy).equals(Optional.of(this));
  }

  /** What the results call the best member. */
  public String label() {
    if (equals(SIMPLE)) {
      return "best simple";
    }
    return equals(LOOKAHEAD) ? "best fixed with lookahead matching" : "best " + name;
  }

  private static Stream<String> pairs(String name) {
    return FIRST_PAIRS.stream().map(pair -> name + ":" + pair);
  }

  private static List<String> changed(String member, Function<String, List<String>> change) {
    String[] parts = prices(member).split(",", -1);
    var changed = new ArrayList<String>();
    for (int i = 0; i < parts.length; i++) {
      for (String next : change.apply(parts[i])) {
        String[] moved = parts.clone();
        moved[i] = next;
        changed.add(kind(member) + String.join(",", moved));
      }
    }
    return changed;
  }

  private static List<String> steps(String part, boolean paired) {
    if (part.equals(NONE)) {
      return List.of("0", "0.2");
    }
    double discount = discount(part);
    Stream<String> next =
        DoubleStream.of((Math.ceil(discount * PARTS) - 1) / PARTS, above(discount))
            .filter(one -> one >= 0 && one <= 1)
            .mapToObj(Numbers::shortest);
    return Stream.concat(next, paired ? Stream.of(NONE) : Stream.empty()).toList();
  }

  private static double above(double discount) {
    return (Math.floor(discount * PARTS) + 1) / PARTS;
  }
}
