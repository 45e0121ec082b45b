package org.farepool.simulation.internal.fleet;

import org.farepool.Progress;
import org.farepool.city.Roads;
import org.farepool.city.internal.Router;
import org.farepool.simulation.Rule;
import org.farepool.simulation.internal.Setup;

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

  public Travel(Roads roads, Setup setup, double startSeconds, Progress progress) {
    this.roads = roads;
    isTimed = setup.is(Rule.TRAVEL_TIMES, "network");
    meanSpeedMps = isTimed ? roads.travelTimes().ticksPerMs() : setup.number(Rule.SPEED_MPS);
    clock = new Clock(startSeconds, meanSpeedMps, setup.profile());
    byLength = new Router(roads.index(progress));
    byTime = isTimed ? new Router(roads.timeIndex(progress)) : byLength;
  }

  /** The mean speed of the roads, before any profile. */
  public double meanSpeedMps() {
    return meanSpeedMps;
  }

  /** Prepares for many questions about one rider. It changes the speed, never an answer. */
  public void focus(Rider rider) {
    byLength.focus(rider.origin, rider.destination);
    byTime.focus(rider.origin, rider.destination);
  }

  /** The length of the fastest path, whose ticks are known. */
  long drivenMm(int from, int to, long ticks) {
    return isTimed ? byTime.lengthMm(from, to) : ticks;
  }
}
