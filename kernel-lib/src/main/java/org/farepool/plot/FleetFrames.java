package org.farepool.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.farepool.city.Roads;
import org.farepool.simulation.Leg;

/** Maps of where a run's vehicles were, each coloured by its leg's own count of riders. */
record FleetFrames(Tracks tracks, List<double[]> background) {
  static final List<String> LOADS =
      List.of("idle", "driving empty", "1 rider", "2 riders", "3 or more");
  static final List<Color> COLORS =
      List.of(Colors.GREY, Colors.SKY, Colors.BLUE, Colors.GREEN, Colors.INK);

  private record Dot(double eastKm, double northKm, int load) {}

  LayeredChart at(double seconds) {
    String clock = Steps.clock((long) Math.floor(seconds / 60));
    LayeredChart map = Style.map(tracks.title() + ", " + clock, 560, 560);
    map.segments("", background, Colors.PALE, 0.7);
    List<Dot> dots = tracks.legs().values().stream().map(legs -> dot(legs, seconds)).toList();
    for (int load = 0; load < LOADS.size(); load++) {
      int wanted = load;
      // A first dot that is nowhere keeps the legend the same in every frame.
      List<Dot> shown = new ArrayList<>(List.of(new Dot(0, Double.NaN, load)));
      shown.addAll(dots.stream().filter(dot -> dot.load() == wanted).toList());
      Style.points(
          map,
          LOADS.get(load),
          shown.stream().mapToDouble(Dot::eastKm).toArray(),
          shown.stream().mapToDouble(Dot::northKm).toArray(),
          COLORS.get(load));
    }
    return map;
  }

  private Dot dot(List<Leg> legs, double seconds) {
    int aboard = 0;
    for (Leg leg : legs) {
      if (seconds < leg.startSeconds()) {
        int stop = tracks.node(leg.fromNode());
        int staying = Math.min(aboard, leg.ridersOnBoard());
        return between(stop, stop, 0, staying == 0 ? 0 : load(staying));
      }
      if (seconds < leg.endSeconds()) {
        return along(leg, (seconds - leg.startSeconds()) / (leg.endSeconds() - leg.startSeconds()));
      }
      aboard = leg.ridersOnBoard();
    }
    int last = tracks.node(legs.get(legs.size() - 1).toNode());
    return between(last, last, 0, 0);
  }

  private Dot along(Leg leg, double share) {
    int load = load(leg.ridersOnBoard());
    int[] path = tracks.path(leg);
    double leftM = share * leg.lengthM();
    for (int i = 1; i < path.length; i++) {
      double edgeM = tracks.roads().distanceM(path[i - 1], path[i]);
      if (leftM < edgeM) {
        return between(path[i - 1], path[i], leftM / edgeM, load);
      }
      leftM -= edgeM;
    }
    return between(path[path.length - 1], path[path.length - 1], 0, load);
  }

  private static int load(int riders) {
    return Math.min(1 + riders, LOADS.size() - 1);
  }

  private Dot between(int from, int to, double share, int load) {
    Roads roads = tracks.roads();
    return new Dot(
        (roads.eastM(from) + share * (roads.eastM(to) - roads.eastM(from))) / 1000,
        (roads.northM(from) + share * (roads.northM(to) - roads.northM(from))) / 1000,
        load);
  }
}
