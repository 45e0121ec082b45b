package org.farepool.step;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.farepool.internal.Draws;

/**
 * Synthetic steps for experiments. A size is given as the paper gives it: waiting requests, new
 * requests, vehicles. As there, fares are uniform from $20 to $100 and waiting prices from $10 to
 * $20. One seed always gives one step.
 */
public final class RandomSteps {
  private static final int MAX_COUNT = 10_000;
  private static final int REQUESTS_PER_VEHICLE = 6;
  private static final double CHANCE_TO_POOL = 0.5;
  private static final double SPACING_KM = 2;

  private final Step.Builder builder = Step.builder();
  private final List<String> ids = new ArrayList<>();
  private final long seed;
  private long drawn;

  private RandomSteps(int waiting, int fresh, int vehicles, long seed) {
    Checks.between("The number of waiting requests", waiting, 0, MAX_COUNT);
    Checks.between("The number of new requests", fresh, 0, MAX_COUNT);
    Checks.between("The number of vehicles", vehicles, 0, MAX_COUNT);
    this.seed = seed;
    for (int r = 0; r < fresh; r++) {
      ids.add("n" + r);
      builder.newRequest("n" + r, uniform(20, 100));
    }
    for (int r = 0; r < waiting; r++) {
      ids.add("w" + r);
      builder.waitingRequest("w" + r, uniform(10, 20));
    }
  }

  /** The paper's instances: any vehicle can take any one request, at a cost from $0 to $5. */
  public static Step single(int waiting, int fresh, int vehicles, long seed) {
    var random = new RandomSteps(waiting, fresh, vehicles, seed);
    Checks.between("Requests times vehicles", (long) random.ids.size() * vehicles, 0, 1_000_000);
    for (int v = 0; v < vehicles; v++) {
      for (String id : random.ids) {
        random.builder.option("v" + v, List.of(id), random.uniform(0, 5));
      }
    }
    return random.builder.build();
  }

  /**
   * Instances with shared trips. Requests and vehicles lie at random in a square with 4 km² for
   * each vehicle, and a vehicle can take its six nearest requests. Half of all pairs of requests
   * can share, and a trip is a group of up to {@code capacity} in which every pair can. It costs $1
   * for each km driven until each pickup, nearest rider first.
   */
  public static Step pooled(int waiting, int fresh, int vehicles, int capacity, long seed) {
    Checks.between("The capacity", capacity, 1, 100);
    var random = new RandomSteps(waiting, fresh, vehicles, seed);
    double sideKm = SPACING_KM * Math.sqrt(vehicles);
    List<Place> origins = new ArrayList<>();
    for (int r = 0; r < random.ids.size(); r++) {
      origins.add(new Place(r, random.uniform(0, sideKm), random.uniform(0, sideKm)));
    }
    for (int v = 0; v < vehicles; v++) {
      var start = new Place(v, random.uniform(0, sideKm), random.uniform(0, sideKm));
      List<Place> near =
          origins.stream()
              .sorted(Comparator.comparingDouble(start::kmTo))
              .limit(REQUESTS_PER_VEHICLE)
              .toList();
      for (int set = 1; set < 1 << near.size(); set++) {
        int bits = set;
        List<Place> trip =
            IntStream.range(0, near.size())
                .filter(i -> (bits >> i & 1) == 1)
                .mapToObj(near::get)
                .toList();
        if (trip.size() <= capacity && random.canShare(trip)) {
          random.addTrip(start, trip);
        }
      }
    }
    return random.builder.build();
  }

  private boolean canShare(List<Place> trip) {
    for (Place first : trip) {
      for (Place second : trip) {
        long pair = -1 - ((long) first.number() * 2 * MAX_COUNT + second.number());
        if (first.number() < second.number() && Draws.uniform(seed, pair) >= CHANCE_TO_POOL) {
          return false;
        }
      }
    }
    return true;
  }

  private void addTrip(Place vehicle, List<Place> trip) {
    Place at = vehicle;
    double drivenKm = 0;
    double cost = 0;
    for (Place origin : trip) {
      drivenKm += at.kmTo(origin);
      cost += drivenKm;
      at = origin;
    }
    List<String> riders = trip.stream().map(origin -> ids.get(origin.number())).toList();
    builder.option("v" + vehicle.number(), riders, cost);
  }

  private double uniform(double low, double high) {
    return low + (high - low) * Draws.uniform(seed, drawn++);
  }

  private record Place(int number, double eastKm, double northKm) {
    double kmTo(Place other) {
      double east = eastKm - other.eastKm;
      double north = northKm - other.northKm;
      return Math.sqrt(east * east + north * north);
    }
  }
}
