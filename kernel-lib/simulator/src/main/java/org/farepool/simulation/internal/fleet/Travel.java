package org.farepool.simulation.internal.fleet;

import java.util.List;
import org.farepool.Progress;
import org.farepool.city.Roads;
import org.farepool.city.internal.Router;

/** How long and how far it is from node to node under a run's rules. For one thread. */
public final class Travel {
  public final Roads roads;
  public final Clock clock;

  /** The shortest distances, in millimetres. */
  public final Router byLength;

  /**
   * The fastest times, in ticks. At one speed a tick is a millimetre's drive, and the two are one.
   */
  public final Router byTime;

  private final double meanSpeedMps;
  private final boolean isTimed;
  private final double boardingSeconds;

  /**
   * How vehicles drive.
   *
   * @param isTimed whether each edge takes its own time, and not that of {@code speedMps}
   * @param hourly the factor on every speed, for each hour from midnight
   */
  public record Pace(
      boolean isTimed, double speedMps, List<Double> hourly, double boardingSeconds) {}

  public Travel(Roads roads, Pace pace, double startSeconds, int requests, Progress progress) {
    this.roads = roads;
    isTimed = pace.isTimed();
    boardingSeconds = pace.boardingSeconds();
    meanSpeedMps = isTimed ? roads.travelTimes().ticksPerMs() : pace.speedMps();
    clock = new Clock(startSeconds, meanSpeedMps, pace.hourly());
    byLength = new Router(roads.index(progress), requests);
    byTime = isTimed ? new Router(roads.timeIndex(progress), requests) : byLength;
  }

  /** The mean speed of the roads, before any profile. */
  public double meanSpeedMps() {
    return meanSpeedMps;
  }

  /** When a vehicle leaves a stop. */
  public long departure(long arrival) {
    return boardingSeconds == 0 ? arrival : clock.after(arrival, boardingSeconds);
  }

  /** Prepares for many questions about one ride. It changes the speed, never an answer. */
  public void focus(int origin, int destination) {
    byLength.focus(origin, destination);
    byTime.focus(origin, destination);
  }

  /** The length of the fastest path, whose ticks are known. */
  long drivenMm(int from, int to, long ticks) {
    return isTimed ? byTime.lengthMm(from, to) : ticks;
  }
}
