package org.farepool.notebook;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.internal.Draws;
import org.farepool.internal.Numbers;
import org.farepool.simulation.Episode;
import org.farepool.simulation.Market;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.farepool.simulation.Vehicle;
import org.jspecify.annotations.Nullable;

/**
 * A simulation in the form that reinforcement learning asks for: observations and actions of a
 * fixed size, and profit as the reward. Python's {@code farepool/Pricing-v0} is this class.
 *
 * <pre>{@code
 * var environment = new ZoneEnvironment(simulation, 3, 300);
 * environment.reset(1);
 * while (!environment.isDone()) {
 *   double profit = environment.step(myDiscounts(environment.observation()));
 * }
 * Run run = environment.run();
 * }</pre>
 *
 * <p>An action has a discount for each zone. It is offered to every request that starts in that
 * zone until the next decision. The simulation's policy sets no price, but any matching or
 * repositioning that it brings is used. For one thread.
 */
public final class ZoneEnvironment {
  private static final int COUNTS_PER_ZONE = 4;
  private static final double DAY_SECONDS = 86_400;
  private static final long DAY_KEY = Draws.key("day");

  private final Simulation simulation;
  private final double intervalSeconds;
  private final int[] days;
  private final int zones;
  private final int[] zoneOfNode;
  private @Nullable Episode episode;

  /**
   * An environment that is ready for {@link #reset}.
   *
   * @param zonesAcross the network is cut into this many strips from west to east, and each strip
   *     into as many zones from south to north, so that all zones have about as many nodes
   * @param intervalSeconds the time between decisions, which fall on its multiples since midnight;
   *     an interval in which the simulation takes no step has no decision
   * @param days the days among which each seed picks one; with none, the city is used as it is
   */
  public ZoneEnvironment(
      Simulation simulation, int zonesAcross, double intervalSeconds, int... days) {
    Roads roads = simulation.city().roads();
    int mostAcross = (int) Math.sqrt(roads.nodeCount());
    if (zonesAcross < 1 || zonesAcross > mostAcross) {
      throw new InputException(
          "The number of zones across is %s. For these roads, give a whole number from 1 to %s."
              .formatted(zonesAcross, mostAcross));
    }
    if (!(intervalSeconds >= 1 && intervalSeconds <= DAY_SECONDS)) {
      throw new InputException(
          "The interval between decisions is %s seconds. Give a number from 1 to 86400."
              .formatted(intervalSeconds));
    }
    simulation.check();
    this.simulation = simulation;
    this.intervalSeconds = intervalSeconds;
    this.days = days.clone();
    zones = zonesAcross * zonesAcross;
    zoneOfNode = cut(roads, zonesAcross);
  }

  /** The number of zones, which is the length of an action. */
  public int zones() {
    return zones;
  }

  /** The zone of each node. Zone 0 is in the south-west, and the numbers run north, then east. */
  public int[] zoneOfNodes() {
    return zoneOfNode.clone();
  }

  /** The length of an observation. */
  public int observationSize() {
    return COUNTS_PER_ZONE * zones + 1;
  }

  /** Starts an episode with the riders and the fleet that a simulation with this seed has. */
  public void reset(long seed) {
    if (days.length == 0) {
      begin(simulation.seed(seed));
    } else {
      reset(seed, days[Draws.index(seed, DAY_KEY, days.length)]);
    }
  }

  /** Starts an episode on a given day of the city, such as one that was kept out of training. */
  public void reset(long seed, int day) {
    begin(simulation.city(simulation.city().day(day)).seed(seed));
  }

  /**
   * What is known at this decision, as numbers from 0 to 1. Four blocks have a number for each
   * zone. They count the idle vehicles, the busy vehicles whose route ends there, the riders who
   * wait for a vehicle, and the requests of the last interval. A count {@code n} is given as {@code
   * n / (n + v)}, where {@code v} is the fleet's size over the number of zones. The last number is
   * the time as a share of the day. When the episode is done, all are 0.
   */
  public double[] observation() {
    double[] seen = new double[observationSize()];
    if (isDone()) {
      return seen;
    }
    Market market = started().market();
    for (Vehicle vehicle : market.fleet()) {
      seen[(vehicle.isIdle() ? 0 : zones) + zoneOfNode[vehicle.endNode()]]++;
    }
    for (Request request : market.waitingRequests()) {
      seen[2 * zones + zoneOfNode[request.origin()]]++;
    }
    for (Request request : market.recentRequests(intervalSeconds)) {
      seen[3 * zones + zoneOfNode[request.origin()]]++;
    }
    double vehiclesPerZone = (double) market.vehicles() / zones;
    Arrays.setAll(seen, i -> seen[i] / (seen[i] + vehiclesPerZone));
    double elapsedDays = market.timeSeconds() / DAY_SECONDS;
    seen[seen.length - 1] = elapsedDays - Math.floor(elapsedDays);
    return seen;
  }

  /**
   * Offers a discount from 0 to 1 in each zone until the next decision, and gives the fleet's
   * profit in that time. Over an episode, these add up to the profit of the {@link #run}.
   */
  public double step(double... discounts) {
    if (isDone()) {
      throw new InputException("The episode is over. Call reset to start another.");
    }
    check(discounts);
    Episode current = started();
    double interval = interval(current.market());
    double profit = 0;
    do {
      double[] offers =
          current.market().newRequests().stream()
              .mapToDouble(request -> discounts[zoneOfNode[request.origin()]])
              .toArray();
      profit += current.step(offers).profit();
    } while (current.hasNext() && interval(current.market()) == interval);
    return profit;
  }

  /** Whether the episode is over. */
  public boolean isDone() {
    return !started().hasNext();
  }

  /** The record of the episode, once it is over. */
  public Run run() {
    if (!isDone()) {
      throw new InputException("The episode is not over. Step to its end, then ask for its run.");
    }
    return started().finish();
  }

  @Override
  public String toString() {
    return "Environment on %s: %s zones, a decision every %s s"
        .formatted(simulation.city(), zones, Numbers.shortest(intervalSeconds));
  }

  private void begin(Simulation next) {
    if (next.city().requests().isEmpty()) {
      throw new InputException(
          "The city %s has no requests to price. Give one that has.".formatted(next.city().name()));
    }
    episode = next.start();
  }

  private Episode started() {
    if (episode == null) {
      throw new InputException("No episode has started. Call reset first.");
    }
    return episode;
  }

  private double interval(Market market) {
    return Math.floor(market.timeSeconds() / intervalSeconds + 1e-9);
  }

  private void check(double[] discounts) {
    if (discounts.length != zones) {
      throw new InputException(
          "The action has %s discounts. Give one for each of the %s zones."
              .formatted(discounts.length, zones));
    }
    for (int zone = 0; zone < zones; zone++) {
      if (!(discounts[zone] >= 0 && discounts[zone] <= 1)) {
        throw new InputException(
            "The discount for zone %s is %s. Give a fraction from 0 to 1, such as 0.3."
                .formatted(zone, discounts[zone]));
      }
    }
  }

  private static int[] cut(Roads roads, int across) {
    int count = roads.nodeCount();
    Integer[] nodes = IntStream.range(0, count).boxed().toArray(Integer[]::new);
    Arrays.sort(nodes, Comparator.comparingDouble(roads::eastM));
    int[] zoneOfNode = new int[count];
    for (int strip = 0; strip < across; strip++) {
      int from = (int) ((long) count * strip / across);
      int to = (int) (count * (strip + 1L) / across);
      Arrays.sort(nodes, from, to, Comparator.comparingDouble(roads::northM));
      for (int i = from; i < to; i++) {
        zoneOfNode[nodes[i]] = strip * across + (int) ((long) (i - from) * across / (to - from));
      }
    }
    return zoneOfNode;
  }
}
