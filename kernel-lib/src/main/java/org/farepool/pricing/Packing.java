package org.farepool.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.farepool.step.Step;
import org.farepool.step.internal.IndexedStep;

/**
 * One connected part of a step as the columns of a linear program. Options that lose money even at
 * the lowest discount are left out. Dominated ones stay, as RP-CO gains by spreading a request over
 * several options. Requests and vehicles are numbered from 0, new requests first.
 */
final class Packing {
  /** For each new request, its place among the step's new requests. */
  final int[] newRequests;

  final double[] fares;

  /** For each option, its utility with every new request at the lowest discount. */
  final double[] gains;

  final int[] vehicleOf;
  final int[][] requestsOf;
  final int[][] optionsOfRequest;
  final int[][] optionsOfVehicle;

  private Packing(IndexedStep step, Part part, double[] stepGains, int[] renumbered) {
    newRequests = new int[part.newCount];
    fares = new double[part.newCount];
    gains = new double[part.options.size()];
    vehicleOf = new int[gains.length];
    requestsOf = new int[gains.length][];
    var vehiclesOf = new int[gains.length][];
    for (int column = 0; column < gains.length; column++) {
      int option = part.options.get(column);
      gains[column] = stepGains[option];
      vehicleOf[column] = renumbered[vehicleNode(step, option)];
      vehiclesOf[column] = new int[] {vehicleOf[column]};
      requestsOf[column] = new int[step.size(option)];
      for (int seat = 0; seat < step.size(option); seat++) {
        int request = step.rider(option, seat);
        requestsOf[column][seat] = renumbered[request];
        if (request < step.newCount()) {
          newRequests[renumbered[request]] = request;
          fares[renumbered[request]] = step.amount(request);
        }
      }
    }
    optionsOfRequest = invert(requestsOf, part.requestCount);
    optionsOfVehicle = invert(vehiclesOf, part.vehicleCount);
  }

  /** The parts of a step that share neither a request nor a vehicle. */
  static List<Packing> of(Step whole) {
    IndexedStep step = IndexedStep.of(whole);
    double[] gains = gains(step, whole.discountRange().low());
    var parents = new int[step.requestCount() + step.vehicleCount()];
    Arrays.setAll(parents, node -> node);
    for (int option = 0; option < gains.length; option++) {
      for (int seat = 0; gains[option] > 0 && seat < step.size(option); seat++) {
        int from = root(parents, step.rider(option, seat));
        parents[from] = root(parents, vehicleNode(step, option));
      }
    }
    var parts = new Part[parents.length];
    for (int option = 0; option < gains.length; option++) {
      if (gains[option] > 0) {
        int root = root(parents, vehicleNode(step, option));
        if (parts[root] == null) {
          parts[root] = new Part();
        }
        parts[root].options.add(option);
      }
    }
    var renumbered = new int[parents.length];
    for (int node = 0; node < parents.length; node++) {
      Part part = parts[root(parents, node)];
      if (part != null) {
        renumbered[node] = node < step.requestCount() ? part.requestCount++ : part.vehicleCount++;
        part.newCount += node < step.newCount() ? 1 : 0;
      }
    }
    var packings = new ArrayList<Packing>();
    for (Part part : parts) {
      if (part != null) {
        packings.add(new Packing(step, part, gains, renumbered));
      }
    }
    return packings;
  }

  boolean isNew(int request) {
    return request < newRequests.length;
  }

  private static double[] gains(IndexedStep step, double lowestDiscount) {
    var gains = new double[step.optionCount()];
    for (int option = 0; option < gains.length; option++) {
      gains[option] = -step.cost(option);
      for (int seat = 0; seat < step.size(option); seat++) {
        int request = step.rider(option, seat);
        gains[option] +=
            step.amount(request) * (request < step.newCount() ? 1 - lowestDiscount : 1);
      }
    }
    return gains;
  }

  /** Requests and vehicles are the nodes of one forest, the vehicles last. */
  private static int vehicleNode(IndexedStep step, int option) {
    return step.requestCount() + step.vehicle(option);
  }

  private static int root(int[] parents, int node) {
    int at = node;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  private static int[][] invert(int[][] membersOfOption, int memberCount) {
    var counts = new int[memberCount];
    for (int[] members : membersOfOption) {
      for (int member : members) {
        counts[member]++;
      }
    }
    var options = new int[memberCount][];
    Arrays.setAll(options, member -> new int[counts[member]]);
    for (int option = membersOfOption.length - 1; option >= 0; option--) {
      for (int member : membersOfOption[option]) {
        options[member][--counts[member]] = option;
      }
    }
    return options;
  }

  private static final class Part {
    final List<Integer> options = new ArrayList<>();
    int newCount;
    int requestCount;
    int vehicleCount;
  }
}
