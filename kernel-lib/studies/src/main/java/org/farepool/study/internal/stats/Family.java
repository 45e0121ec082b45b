package org.farepool.study.internal.stats;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.farepool.internal.Numbers;

/** Policies that differ only in one discount for everyone, named as {@code fixed:0.3} is. */
public record Family(String name) {
  public static final Family FIXED = new Family("fixed");
  public static final Family LOOKAHEAD = new Family("lookahead");

  /** The best discount is sought among the multiples of one part in this many. */
  private static final double PARTS = 20;

  /** The discounts that every search tries: 0.20, 0.25, …, 0.50. */
  public static final List<Double> ALWAYS_TRIED =
      IntStream.rangeClosed(4, 10).mapToObj(part -> part / PARTS).toList();

  /** The built-in family whose best member has this {@link #label}. */
  public static Optional<Family> labelled(String label) {
    return Stream.of(FIXED, LOOKAHEAD)
        .filter(family -> family.label().equalsIgnoreCase(label.strip()))
        .findFirst();
  }

  /** The family of a policy whose name ends in a discount. */
  public static Optional<Family> of(String policy) {
    return Double.isNaN(discount(policy))
        ? Optional.empty()
        : Optional.of(new Family(policy.substring(0, policy.lastIndexOf(':'))));
  }

  /** The fixed discounts, and each other family of which the policies hold all that are tried. */
  public static List<Family> among(Collection<String> policies) {
    return policies.stream()
        .flatMap(policy -> of(policy).stream())
        .distinct()
        .filter(f -> f.equals(FIXED) || policies.containsAll(f.alwaysTried()))
        .toList();
  }

  /** The discount in a member's name, or NaN. */
  public static double discount(String policy) {
    int colon = policy.lastIndexOf(':');
    double discount = colon < 0 ? Double.NaN : Numbers.parse(policy.substring(colon + 1));
    return discount >= 0 && discount <= 1 ? discount : Double.NaN;
  }

  /** Where a search starts: {@link #ALWAYS_TRIED}, on to a range's ends in the same steps. */
  public static SortedSet<Double> covering(double low, double high) {
    SortedSet<Double> discounts = new TreeSet<>(ALWAYS_TRIED);
    discounts.addAll(List.of(low, high));
    for (double next = above(discounts.first()); next < discounts.last(); next = above(next)) {
      discounts.add(next);
    }
    return discounts;
  }

  /** The next multiples of 0.05 below and above a discount, as far as they lie from 0 to 1. */
  public static List<Double> neighbours(double discount) {
    return DoubleStream.of((Math.ceil(discount * PARTS) - 1) / PARTS, above(discount))
        .filter(next -> next >= 0 && next <= 1)
        .boxed()
        .toList();
  }

  /** The name of the member with a discount. */
  public String member(double discount) {
    return name + ":" + Numbers.shortest(discount);
  }

  /** The names of the members that every search tries. */
  public List<String> alwaysTried() {
    return ALWAYS_TRIED.stream().map(this::member).toList();
  }

  /** Whether a policy is a member. */
  public boolean has(String policy) {
    return of(policy).equals(Optional.of(this));
  }

  /** What the results call the best member. */
  public String label() {
    return equals(LOOKAHEAD) ? "best fixed with lookahead matching" : "best " + name;
  }

  private static double above(double discount) {
    return (Math.floor(discount * PARTS) + 1) / PARTS;
  }
}
