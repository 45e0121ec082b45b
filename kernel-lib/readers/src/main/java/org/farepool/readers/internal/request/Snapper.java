package org.farepool.readers.internal.request;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.city.Coordinates;
import org.farepool.city.Roads;
import org.farepool.city.internal.Findings;
import org.farepool.city.internal.Place;
import org.farepool.internal.Numbers;
import org.farepool.readers.internal.common.Gcj02;
import org.farepool.readers.internal.common.Ids;
import org.farepool.readers.internal.common.ReadSettings;

/** Puts the ends of requests on nodes, and works out why when most of them do not fit. */
final class Snapper {
  static final int TOO_FAR = -1;
  static final int UNKNOWN = -2;

  private static final int SAMPLE = 600;
  private static final double FARTHEST_ADVISED_M = 10_000;
  private static final int ENOUGH_FOR_A_HINT = 40;

  /** A conversion is "far better" when it cuts the median distance to the roads to this share. */
  private static final double FAR_BETTER = 0.75;

  private final String source;
  private final Roads roads;
  private final ReadSettings settings;
  private final Findings findings;
  private final List<Place> sample = new ArrayList<>();
  private final double reachEastM;
  private final double reachNorthM;
  private long seen;
  private long stride = 1;

  Snapper(String source, Roads roads, ReadSettings settings, Findings findings) {
    this.source = source;
    this.roads = roads;
    this.settings = settings;
    this.findings = findings;
    reachEastM = reachM(roads::eastM);
    reachNorthM = reachM(roads::northM);
    if (settings.gcj02 && !isInChina()) {
      throw new InputException(
          "--gcj02 is for a network in China whose coordinates are degrees. Leave it out.");
    }
  }

  /** The node for coordinates as the file has them, or {@link #TOO_FAR}. */
  int snapWritten(double x, double y) {
    var place = new Place(findings.coordinateScale() * x, findings.coordinateScale() * y);
    if (!isPlaceholder(x, y) && seen++ % stride == 0) {
      remember(place);
    }
    return snap(settings.gcj02 ? Gcj02.toWgs84(x, y) : place);
  }

  /**
   * The node with an id, {@link #TOO_FAR} or {@link #UNKNOWN}. A node that was cut off from the
   * roads stands for its place, which may still be near them.
   */
  int named(String written) {
    boolean known = roads.node(written).isPresent() || findings.cutNode(written) != null;
    String id = known ? written : Ids.otherSpelling(written);
    Place cutOff = findings.cutNode(id);
    return cutOff != null ? snap(cutOff) : roads.node(id).orElse(UNKNOWN);
  }

  /** As {@link #nearest}, and remembers a place that is too far for the map. */
  int snap(Place place) {
    int node = nearest(place);
    if (node == TOO_FAR && isPossible(place) && !isPlaceholder(place.x(), place.y())) {
      findings.farEnd(place.x(), place.y());
    }
    return node;
  }

  /** The node for a place in the network's own coordinates, or {@link #TOO_FAR}. */
  int nearest(Place place) {
    // The search for the nearest node is slowest from far away, so those places are spared it.
    if (isPossible(place)
        && Math.abs(roads.eastOfCentreM(place.x())) <= reachEastM
        && Math.abs(roads.northOfCentreM(place.y())) <= reachNorthM) {
      int node = roads.nearestNode(place.x(), place.y());
      if (distanceM(place, node) <= settings.snapM) {
        return node;
      }
    }
    return TOO_FAR;
  }

  /** Whether zeros stand for a missing place. In metres, one zero is an ordinary coordinate. */
  boolean isPlaceholder(double x, double y) {
    return roads.coordinates() == Coordinates.DEGREES ? x == 0 || y == 0 : x == 0 && y == 0;
  }

  /** The distance that would take in nine ends of ten, as a sentence; empty if none would help. */
  String advice() {
    double[] distances =
        distancesM(place -> settings.gcj02 ? Gcj02.toWgs84(place.x(), place.y()) : place);
    double mostM = distances.length == 0 ? 0 : distances[distances.length * 9 / 10];
    return mostM > settings.snapM && mostM <= FARTHEST_ADVISED_M
        ? " Most ends would be kept with --snap-m %s."
            .formatted(100 * (long) Math.ceil(mostM / 100))
        : "";
  }

  /** Refuses coordinates that cannot belong to these roads, and hints at a better datum. */
  void review(boolean anyKept) {
    if (sample.isEmpty()) {
      return;
    }
    Place example = sample.get(0);
    String shown =
        "(%s, %s)".formatted(Numbers.shortest(example.x()), Numbers.shortest(example.y()));
    refuseOtherUnits(shown);
    double medianM = medianM(place -> place);
    if (medianM > settings.snapM) {
      double swappedM = medianM(place -> new Place(place.y(), place.x()));
      if (swappedM < medianM / 20 && swappedM < 20_000) {
        throw new InputException(
            "%s has ends such as %s, which fit the roads only with longitude and latitude swapped. Exchange the two in the requests (--columns) or in the network, whichever is wrong."
                .formatted(source, shown));
      }
      if (!anyKept && medianM > 10_000) {
        String away = Double.isFinite(medianM) ? Math.round(medianM / 1000) + " km" : "far";
        throw new InputException(
            "%s has ends such as %s, %s from the roads, which lie around (%s, %s). Are the requests from another city?"
                .formatted(
                    source,
                    shown,
                    away,
                    Numbers.fixed(roads.x(0), 2),
                    Numbers.fixed(roads.y(0), 2)));
      }
    }
    if (isInChina() && sample.size() >= ENOUGH_FOR_A_HINT) {
      hintAtDatum(medianM, medianM(place -> Gcj02.toWgs84(place.x(), place.y())));
    }
  }

  private void refuseOtherUnits(String shown) {
    long small =
        sample.stream().filter(p -> Math.abs(p.x()) <= 360 && Math.abs(p.y()) <= 360).count();
    if (roads.coordinates() == Coordinates.DEGREES && 2 * small < sample.size()) {
      throw new InputException(
          "%s has ends such as %s, which look like metres, but the network is in degrees. %s"
              .formatted(
                  source,
                  shown,
                  findings.hasBothCoordinates()
                      ? "It has x and y too: give --coordinates metres."
                      : "Give the requests as longitude and latitude."));
    }
    // In a network of metres that lies around (0, 0), degrees show by falling in one spot.
    Place middle =
        sample.stream()
            .sorted(Comparator.comparingDouble(Place::x))
            .toList()
            .get(sample.size() / 2);
    long near =
        sample.stream().filter(p -> Math.hypot(p.x() - middle.x(), p.y() - middle.y()) < 3).count();
    boolean bunched = 2 * near > sample.size() && isFractional();

    if (roads.coordinates() == Coordinates.METRES && 2 * small > sample.size() && bunched) {
      throw new InputException(
          "%s has ends in degrees, such as %s, but the network is in metres. %s"
              .formatted(
                  source,
                  shown,
                  findings.hasBothCoordinates()
                      ? "It has longitude and latitude too: give --coordinates degrees."
                      : "Project the requests as the network is, give their ends by node id, or use an unprojected network."));
    }
  }

  private boolean isFractional() {
    return sample.stream().anyMatch(place -> place.x() != Math.rint(place.x()));
  }

  private void hintAtDatum(double writtenM, double convertedM) {
    String distances =
        "the median distance from an end to its node is %s m as written and %s m as GCJ-02"
            .formatted(Math.round(writtenM), Math.round(convertedM));
    if (!settings.gcj02 && convertedM < FAR_BETTER * writtenM) {
      findings.warn("The requests seem to be in GCJ-02: %s. Try --gcj02.".formatted(distances));
    } else if (settings.gcj02 && writtenM < FAR_BETTER * convertedM) {
      findings.warn("The requests fit better without --gcj02: %s.".formatted(distances));
    }
  }

  /** Keeps an even sample of the whole file, by thinning it whenever it is full. */
  private void remember(Place place) {
    sample.add(place);
    if (sample.size() == SAMPLE) {
      for (int i = 0; i < SAMPLE / 2; i++) {
        sample.set(i, sample.get(2 * i));
      }
      sample.subList(SAMPLE / 2, SAMPLE).clear();
      stride *= 2;
    }
  }

  private double medianM(UnaryOperator<Place> change) {
    return distancesM(change)[sample.size() / 2];
  }

  private double[] distancesM(UnaryOperator<Place> change) {
    double[] distances = new double[sample.size()];
    for (int i = 0; i < distances.length; i++) {
      Place place = change.apply(sample.get(i));
      distances[i] =
          isPossible(place)
              ? distanceM(place, roads.nearestNode(place.x(), place.y()))
              : Double.POSITIVE_INFINITY;
    }
    Arrays.sort(distances);
    return distances;
  }

  /** How far from the centre a place may snap, with room for the flat map's error. */
  private double reachM(IntToDoubleFunction offsetM) {
    return IntStream.range(0, roads.nodeCount()).mapToDouble(offsetM).max().orElse(0)
        + 2 * settings.snapM
        + 1;
  }

  private boolean isPossible(Place place) {
    return roads.coordinates() == Coordinates.METRES
        || (Math.abs(place.x()) <= 360 && Math.abs(place.y()) <= 90);
  }

  private boolean isInChina() {
    return roads.coordinates() == Coordinates.DEGREES && Gcj02.covers(roads.x(0), roads.y(0));
  }

  double distanceM(Place place, int node) {
    return roads.coordinates().distanceM(place.x(), place.y(), roads.x(node), roads.y(node));
  }
}
