package org.farepool.simulation.internal.places;

import java.util.List;
import java.util.stream.LongStream;
import org.farepool.city.Request;
import org.farepool.city.Roads;

/**
 * The last hour's journeys as straight lines, to judge how well a new one will pool with those to
 * come.
 */
public final class Corridors {
  /** The straight lines of a shared ride may add up to this many times the rider's own. */
  private static final double DETOUR = 1.25;

  public static final double MEMORY_SECONDS = 3600;
  private static final double REFRESH_SECONDS = 300;
  private static final int MOST_JOURNEYS = 600;

  private List<Journey> journeys = List.of();
  private double refreshedSeconds = Double.NEGATIVE_INFINITY;

  /** In km east and north of the centre. */
  private record Journey(double x, double y, double toX, double toY, double km) {
    static Journey of(Request request, Roads roads) {
      double x = roads.eastM(request.origin()) / 1000;
      double y = roads.northM(request.origin()) / 1000;
      double toX = roads.eastM(request.destination()) / 1000;
      double toY = roads.northM(request.destination()) / 1000;
      return new Journey(x, y, toX, toY, length(toX - x, toY - y));
    }
  }

  /** Whether it is time for a new sample. */
  public boolean isStaleAt(double seconds) {
    return seconds - refreshedSeconds >= REFRESH_SECONDS;
  }

  /** Takes an evenly spaced sample of the requests before a time. */
  public void sample(List<Request> earlier, Roads roads, double seconds) {
    refreshedSeconds = seconds;
    int count = Math.min(MOST_JOURNEYS, earlier.size());
    journeys =
        LongStream.range(0, count)
            .mapToObj(i -> Journey.of(earlier.get((int) (i * earlier.size() / count)), roads))
            .toList();
  }

  /** The km that sharing a vehicle with one of those journeys would save, on average. */
  public double meanSavingKm(Request request, Roads roads) {
    Journey own = Journey.of(request, roads);
    double totalKm = 0;
    for (Journey other : journeys) {
      totalKm += savingKm(own, other);
    }
    return totalKm / Math.max(1, journeys.size());
  }

  private static double savingKm(Journey a, Journey b) {
    if ((a.toX - a.x) * (b.toX - b.x) + (a.toY - a.y) * (b.toY - b.y) <= 0) {
      return 0;
    }
    double starts = length(a.x - b.x, a.y - b.y);
    double ends = length(a.toX - b.toX, a.toY - b.toY);
    if (starts + ends >= Math.max(a.km, b.km)) {
      return 0;
    }
    double togetherKm = Math.min(togetherKm(a, b, starts, ends), togetherKm(b, a, starts, ends));
    return Math.max(0, a.km + b.km - starts - ends - togetherKm);
  }

  /** How far both ride when the first is fetched first; infinite if either's detour is too long. */
  private static double togetherKm(Journey first, Journey second, double starts, double ends) {
    double across = length(second.x - first.toX, second.y - first.toY);
    boolean overlaps = starts + across <= DETOUR * first.km && across + ends <= DETOUR * second.km;
    boolean nests = starts + second.km + ends <= DETOUR * first.km;
    return Math.min(
        overlaps ? across : Double.POSITIVE_INFINITY, nests ? second.km : Double.POSITIVE_INFINITY);
  }

  private static double length(double east, double north) {
    return Math.sqrt(east * east + north * north);
  }
}
