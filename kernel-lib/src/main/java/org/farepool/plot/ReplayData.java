package org.farepool.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.farepool.Progress;
import org.farepool.internal.Interrupts;
import org.farepool.internal.Json;
import org.farepool.internal.Numbers;
import org.farepool.simulation.Leg;
import org.farepool.simulation.Product;
import org.farepool.simulation.Ride;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;

/**
 * What {@code replay.js} plays, as deflated JSON. Users' text reaches the page only through it, and
 * so never stands in the HTML.
 *
 * <p>Times are whole seconds and places whole metres. Nodes are numbered in the order of their
 * first use, and lists of them and of their places hold differences, which deflate well.
 */
final class ReplayData {
  private static final int MAX_STREETS = 60_000;

  private final Tracks tracks;
  private final Progress progress;
  private final boolean allStreetsFit;
  private final Streets streets;

  ReplayData(Tracks tracks, Progress progress) {
    this.tracks = tracks;
    this.progress = progress;
    Streets all = new Streets(tracks.roads());
    allStreetsFit = all.count() <= MAX_STREETS;
    streets = allStreetsFit ? all : all.mostUsed(tracks.city().requests(), MAX_STREETS);
  }

  List<double[]> background() {
    return streets.all();
  }

  List<String> notes(int every) {
    List<String> notes = new ArrayList<>();
    if (every > 1) {
      notes.add(
          ("Thinned to keep the file small: it shows 1 in %s vehicles with their riders, and 1 in %<s of"
                  + " the riders who were not served. Its counts are of those shown.")
              .formatted(every));
    }
    if (!allStreetsFit) {
      notes.add("The network is large, so only its most used streets are drawn.");
    }
    int unseen = tracks.run().vehicles() - tracks.legs().size();
    if (unseen > 0) {
      notes.add(
          "Vehicles that never drove are not shown: %s of %s."
              .formatted(unseen, tracks.run().vehicles()));
    }
    return notes;
  }

  /** The data with one in {@code every} vehicles and unserved riders. */
  byte[] packed(int every, double startSeconds) {
    var nodes = new Nodes();
    Map<String, Object> data = new HashMap<>();
    data.put("title", tracks.title());
    data.put("start", startSeconds);
    data.put("patience", patienceSeconds(tracks.run().rules()));
    data.put("loads", FleetFrames.LOADS);
    data.put(
        "colors",
        FleetFrames.COLORS.stream().map(c -> "#%06x".formatted(c.getRGB() & 0xFFFFFF)).toList());
    data.put("streets", nodes.differences(streets.ends()));
    data.put("vehicles", vehicles(every, nodes));
    data.put("riders", riders(every, nodes));
    data.put("east", roundedDifferences(nodes.used, tracks.roads()::eastM));
    data.put("north", roundedDifferences(nodes.used, tracks.roads()::northM));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(bytes)) {
      out.write(Json.write(data).getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** How long a rider waits for a vehicle: until the first of the limits that are set. */
  private static double patienceSeconds(Rules rules) {
    return Stream.of(Rule.PATIENCE_SECONDS, Rule.MAX_WAIT_SECONDS, Rule.MAX_DELAY_SECONDS)
        .mapToDouble(rule -> Numbers.parse(rules.text(rule)))
        .filter(Double::isFinite)
        .min()
        .orElseThrow();
  }

  /** A leg is the pause before it, its duration, its riders and its nodes. */
  private List<Object> vehicles(int every, Nodes nodes) {
    List<Object> vehicles = new ArrayList<>();
    List<Integer> shown = tracks.legs().keySet().stream().filter(v -> v % every == 0).toList();
    for (int vehicle : shown) {
      List<Object> legs = new ArrayList<>();
      long now = 0;
      for (Leg leg : tracks.legs().getOrDefault(vehicle, List.of())) {
        Interrupts.check();
        long start = Math.round(leg.startSeconds());
        long end = Math.round(leg.endSeconds());
        legs.add(
            List.of(
                start - now,
                end - start,
                leg.ridersOnBoard(),
                nodes.differences(tracks.path(leg))));
        now = end;
      }
      vehicles.add(Map.of("number", vehicle, "legs", legs));
      progress.update("Tracing routes", vehicles.size(), shown.size());
    }
    return vehicles;
  }

  /** A list for each field. The discount is -1 where no pooled ride was offered. */
  private Map<String, Object> riders(int every, Nodes nodes) {
    List<Ride> rides = new ArrayList<>();
    int unserved = 0;
    for (Ride ride : tracks.run().log()) {
      int number = ride.service().isPresent() ? ride.service().get().vehicle() : unserved++;
      if (number % every == 0) {
        rides.add(ride);
      }
    }
    Map<String, Object> fields = new HashMap<>();
    fields.put("id", rides.stream().map(Ride::id).toList());
    fields.put("asked", roundedDifferences(rides, Ride::requestSeconds));
    fields.put("from", rides.stream().map(r -> nodes.number(tracks.node(r.originNode()))).toList());
    fields.put(
        "to", rides.stream().map(r -> nodes.number(tracks.node(r.destinationNode()))).toList());
    fields.put("cents", rides.stream().map(r -> Math.round(100 * r.fare())).toList());
    fields.put("paid", rides.stream().map(r -> Math.round(100 * r.paid())).toList());
    fields.put(
        "permille",
        rides.stream()
            .map(r -> Double.isNaN(r.discount()) ? -1 : Math.round(1000 * r.discount()))
            .toList());
    fields.put("solo", rides.stream().map(ReplayData::solo).toList());
    fields.put(
        "outcome", rides.stream().map(r -> r.outcome().name().toLowerCase(Locale.ROOT)).toList());
    fields.put("unservable", rides.stream().map(Ride::unservableOffer).toList());
    fields.put("service", rides.stream().map(ReplayData::service).toList());
    return fields;
  }

  /** 2 if the rider booked a solo ride, 1 if one was only offered, and otherwise 0. */
  private static int solo(Ride ride) {
    return ride.product().equals(Optional.of(Product.SOLO)) ? 2 : ride.sale().soloOffered() ? 1 : 0;
  }

  /** The vehicle and the seconds from the request to assignment, pickup and drop-off, if any. */
  private static List<Long> service(Ride ride) {
    long asked = Math.round(ride.requestSeconds());
    return ride.service()
        .map(
            s ->
                List.of(
                    (long) s.vehicle(),
                    Math.round(s.assignedSeconds()) - asked,
                    Math.round(s.pickupSeconds()) - asked,
                    Math.round(s.dropoffSeconds()) - asked))
        .orElse(List.of());
  }

  private static <T> int[] roundedDifferences(List<T> items, ToDoubleFunction<T> value) {
    return differences(
        items.stream().mapToDouble(value).mapToInt(v -> (int) Math.round(v)).toArray());
  }

  private static int[] differences(int[] values) {
    return IntStream.range(0, values.length)
        .map(i -> values[i] - (i == 0 ? 0 : values[i - 1]))
        .toArray();
  }

  private static final class Nodes {
    final List<Integer> used = new ArrayList<>();
    private final Map<Integer, Integer> numbers = new HashMap<>();

    int number(int node) {
      if (numbers.putIfAbsent(node, used.size()) == null) {
        used.add(node);
      }
      return numbers.getOrDefault(node, 0);
    }

    int[] differences(int[] nodes) {
      return ReplayData.differences(IntStream.of(nodes).map(this::number).toArray());
    }
  }
}
