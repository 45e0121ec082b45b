package org.farepool.step.internal.assignment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.farepool.InputException;

/**
 * Makes an {@link IndexedStep} from names: the new requests, the waiting ones, then the options.
 */
public final class Numbering {
  private final int newCount;
  private final double[] amounts;
  private final int[][] members;
  private final double[] costs;
  private final boolean[] waitsSolo;
  private final byte[] products;
  private final Map<String, Integer> requests;
  private final Map<String, Integer> vehicles;
  private int options;

  /** Takes how many of each will be added. */
  public Numbering(int newCount, int waitingCount, int optionCount) {
    this.newCount = newCount;
    amounts = new double[newCount + waitingCount];
    members = new int[optionCount][];
    costs = new double[optionCount];
    waitsSolo = new boolean[amounts.length];
    products = new byte[optionCount];
    requests = new HashMap<>(4 * amounts.length);
    vehicles = new HashMap<>(Math.min(4096, optionCount));
  }

  /** Adds a request with its fare or price, refusing a repeated id. */
  public void request(String id, double amount, boolean solo) {
    if (requests.putIfAbsent(id, requests.size()) != null) {
      throw new InputException(
          "Two requests have the id \"%s\". Give each request its own name.".formatted(id));
    }
    amounts[requests.size() - 1] = amount;
    waitsSolo[requests.size() - 1] = solo;
  }

  /** Adds an option, refusing a rider who is unknown or named twice. */
  public void option(String vehicle, List<String> ids, double cost, boolean solo) {
    int size = ids.size();
    int[] own = new int[size + 1];
    boolean suitsRiders = true;
    for (int i = 0; i < size; i++) {
      Integer known = requests.get(ids.get(i));
      if (known == null) {
        throw new InputException(
            "An option of vehicle \"%s\" names the unknown request \"%s\". Add it to the new or waiting requests, or remove the option."
                .formatted(vehicle, ids.get(i)));
      }
      int rider = known;
      suitsRiders &= rider < newCount || waitsSolo[rider] == solo;
      int place = i;
      for (; place > 0 && own[place - 1] > rider; place--) {
        own[place] = own[place - 1];
      }
      if (place > 0 && own[place - 1] == rider) {
        throw new InputException(
            "An option of vehicle \"%s\" names request \"%s\" twice. List each rider once."
                .formatted(vehicle, ids.get(i)));
      }
      own[place] = rider;
    }
    Integer number = vehicles.get(vehicle);
    if (number == null) {
      number = vehicles.size();
      vehicles.put(vehicle, number);
    }
    own[size] = amounts.length + number;
    members[options] = own;
    products[options] = solo && own[0] < newCount ? IndexedStep.SOLO : IndexedStep.POOLED;
    costs[options++] = suitsRiders ? cost : Double.POSITIVE_INFINITY;
  }

  /** The step, in which options keep their positions. */
  public IndexedStep build() {
    return new IndexedStep(newCount, vehicles.size(), amounts, members, costs, products);
  }
}
