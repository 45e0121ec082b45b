package org.farepool.step.internal.assignment;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * A step with numbers for names: new requests first, then waiting ones, then vehicles.
 *
 * <p>Requests and vehicles together are the <em>members</em>. An assignment is a set of options no
 * two of which share a member.
 *
 * <p>Only a new request's option counts as solo here. A waiting rider has already chosen, so an
 * option of the right product is an ordinary one, and one of the wrong product costs infinitely
 * much.
 *
 * @param newCount the number of new requests
 * @param vehicleCount the number of vehicles that have an option
 * @param members for each option, its riders in ascending order and then its vehicle
 * @param products for each option, the answer that it needs from its new requests
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record IndexedStep(
    int newCount,
    int vehicleCount,
    double[] amounts,
    int[][] members,
    double[] costs,
    byte[] products) {
  /** The answer of a new request that leaves. */
  public static final byte GONE = 0;

  /** The answer of a new request that accepts its discount. */
  public static final byte POOLED = 1;

  /** The answer of a new request that books a solo ride. */
  public static final byte SOLO = 2;

  /** The number of new and waiting requests. */
  public int requestCount() {
    return amounts.length;
  }

  /** The number of options. */
  public int optionCount() {
    return members.length;
  }

  /** The option's vehicle, counted from 0. */
  public int vehicle(int option) {
    return members[option][size(option)] - amounts.length;
  }

  /** The number of riders in the option. */
  public int size(int option) {
    return members[option].length - 1;
  }

  /** One of the option's riders, which are in ascending order. */
  public int rider(int option, int position) {
    return members[option][position];
  }

  /** The option's pickup cost. */
  public double cost(int option) {
    return costs[option];
  }

  /** Whether the option is a solo ride for a new request. */
  public boolean solo(int option) {
    return products[option] == SOLO;
  }

  /** The fare of a new request, or the price of a waiting one. */
  public double amount(int request) {
    return amounts[request];
  }

  /** What each request pays if served in a pool, given the discounts of the new ones. */
  public double[] prices(double[] discounts) {
    double[] prices = amounts.clone();
    for (int r = 0; r < newCount; r++) {
      prices[r] *= 1 - discounts[r];
    }
    return prices;
  }

  /** The prices when every new request has the same discount. */
  public double[] prices(double discount) {
    double[] discounts = new double[newCount];
    Arrays.fill(discounts, discount);
    return prices(discounts);
  }

  /**
   * The options whose utility at these prices is above 0, ascending. A solo ride is among them only
   * if its rider may book it.
   */
  public int[] profitable(double[] prices, IntPredicate maySolo) {
    int[] options = new int[members.length];
    int count = 0;
    for (int option = 0; option < options.length; option++) {
      if (utility(option, prices) > 0 && (!solo(option) || maySolo.test(rider(option, 0)))) {
        options[count++] = option;
      }
    }
    return Arrays.copyOf(options, count);
  }

  /** The component of each request, numbered in order of first appearance. */
  public int[] componentOfRequests() {
    int[][] parts = new Parts(this).split(Indexes.upTo(optionCount()));
    int[] partOf = new int[requestCount()];
    Arrays.fill(partOf, -1);
    for (int part = 0; part < parts.length; part++) {
      for (int option : parts[part]) {
        for (int i = 0; i < size(option); i++) {
          partOf[rider(option, i)] = part;
        }
      }
    }
    Map<Integer, Integer> numbers = new HashMap<>();
    int[] componentOf = new int[requestCount()];
    for (int r = 0; r < componentOf.length; r++) {
      int key = partOf[r] < 0 ? -1 - r : partOf[r];
      numbers.putIfAbsent(key, numbers.size());
      componentOf[r] = numbers.getOrDefault(key, 0);
    }
    return componentOf;
  }

  /** The number of requests and vehicles. */
  public int memberCount() {
    return amounts.length + vehicleCount;
  }

  /** The prices of the option's riders less its cost. A solo rider pays the whole fare. */
  public double utility(int option, double[] prices) {
    int[] riders = members[option];
    double sum = -costs[option];
    if (solo(option)) {
      return sum + amounts[riders[0]];
    }
    for (int i = 0; i < riders.length - 1; i++) {
      sum += prices[riders[i]];
    }
    return sum;
  }

  /** Whether every new request in the option has chosen its product. */
  public boolean available(int option, byte[] answers) {
    int[] riders = members[option];
    for (int i = 0; riders[i] < newCount; i++) {
      if (answers[riders[i]] != products[option]) {
        return false;
      }
    }
    return true;
  }

  /** For each member, those of the given options that contain it, in the given order. */
  public int[][] optionsByMember(int[] options) {
    int[] counts = new int[memberCount()];
    for (int option : options) {
      for (int member : members[option]) {
        counts[member]++;
      }
    }
    int[][] byMember = new int[counts.length][];
    Arrays.setAll(byMember, member -> new int[counts[member]]);
    for (int i = options.length - 1; i >= 0; i--) {
      for (int member : members[options[i]]) {
        byMember[member][--counts[member]] = options[i];
      }
    }
    return byMember;
  }

  /**
   * The step made of some options alone.
   *
   * @param kept their members, ascending
   * @param numberOf the position of each of those members in {@code kept}
   */
  IndexedStep restrict(int[] options, int[] kept, int[] numberOf) {
    int fresh = 0;
    int requests = 0;
    for (int member : kept) {
      fresh += member < newCount ? 1 : 0;
      requests += member < amounts.length ? 1 : 0;
    }
    double[] keptAmounts = new double[requests];
    for (int r = 0; r < requests; r++) {
      keptAmounts[r] = amounts[kept[r]];
    }
    int[][] keptMembers = new int[options.length][];
    double[] keptCosts = new double[options.length];
    byte[] keptProducts = new byte[options.length];
    for (int o = 0; o < options.length; o++) {
      int[] old = members[options[o]];
      keptMembers[o] = new int[old.length];
      for (int i = 0; i < old.length; i++) {
        keptMembers[o][i] = numberOf[old[i]];
      }
      keptCosts[o] = costs[options[o]];
      keptProducts[o] = products[options[o]];
    }
    return new IndexedStep(
        fresh, kept.length - requests, keptAmounts, keptMembers, keptCosts, keptProducts);
  }
}
