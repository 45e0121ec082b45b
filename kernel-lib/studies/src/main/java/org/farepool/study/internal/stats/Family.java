package org.farepool.study.internal.stats;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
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
  public static final List<Family> BUILT_IN = List.of(FIXED, LOOKAHEAD, TWO_PRICE, ROUTED);

  /** The best discount is sought among the multiples of one part in this many. */
  private static final double PARTS = 20;

  /** The discounts that every search for one tries: 0.20, 0.25, …, 0.50. */
  public static final List<Double> ALWAYS_TRIED =
      IntStream.rangeClosed(4, 10).mapToObj(part -> part / PARTS).toList();

  private static final String NONE = "none";
  private static final List<String> FIRST_PAIRS = List.of("0.3,0.2", "0.3,none", "0.1,0.1");

  /** The built-in family whose best member has this {@link #label}. */
  public static Optional<Family> labelled(String label) {
    return BUILT_IN.stream().filter(f -> f.label().equalsIgnoreCase(label.strip())).findFirst();
  }

  /** The family of a policy whose name ends in a discount or in a pair. */
  public static Optional<Family> of(String policy) {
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

  /**
   * The members one step from a member: one discount moves to the next multiple of 0.05, within 0
   * and 1. In a pair, one part may also become none, and a none may become 0 or 0.2.
   */
  public List<String> neighbours(String member) {
    String[] parts = prices(member).split(",", -1);
    var neighbours = new ArrayList<String>();
    for (int i = 0; i < parts.length; i++) {
      for (String next : steps(parts[i])) {
        String[] moved = parts.clone();
        moved[i] = next;
        neighbours.add(name + ":" + String.join(",", moved));
      }
    }
    return neighbours;
  }

  /** The name of the member with one discount. */
  public String member(double discount) {
    return name + ":" + Numbers.shortest(discount);
  }

  /** The names of the members that every search tries. */
  public List<String> alwaysTried() {
    return paired
        ? FIRST_PAIRS.stream().map(pair -> name + ":" + pair).toList()
        : ALWAYS_TRIED.stream().map(this::member).toList();
  }

  /** Whether a policy is a member. */
  public boolean has(String policy) {
    return of(policy).equals(Optional.of(this));
  }

  /** What the results call the best member. */
  public String label() {
    return equals(LOOKAHEAD) ? "best fixed with lookahead matching" : "best " + name;
  }

  private List<String> steps(String part) {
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
