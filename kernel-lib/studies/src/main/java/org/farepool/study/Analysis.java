package org.farepool.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.farepool.study.internal.log.Sums.km;
import static org.farepool.study.internal.log.Sums.mean;
import static org.farepool.study.internal.log.Sums.sum;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.internal.TableBuilder;
import org.farepool.simulation.Leg;
import org.farepool.simulation.Offer;
import org.farepool.simulation.Outcome;
import org.farepool.simulation.Product;
import org.farepool.simulation.Ride;
import org.farepool.simulation.Run;
import org.farepool.study.internal.log.Journey;
import org.farepool.study.internal.log.Overview;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.numbers.IntColumnType;

/**
 * Tables derived from one run's log, fresh or read back with {@link Run#read}.
 *
 * <p>A column's name ends in its unit. Rates, shares and discounts are fractions from 0 to 1, and
 * money is in the fare's currency. A group holds its lower bound and not its upper one, empty
 * groups have no row, and a mean of nothing is a missing value.
 *
 * <p>Each table with a {@code mean_discount} ends in {@code abandoned_share} (of those who
 * accepted), {@code unservable_offers} (set by the rule {@code unservable-offer}) and {@code
 * mean_own_discount}, which leaves those out and so shows what the policy itself chose. The last
 * column, {@code not_offered}, counts the requests with no offer, which are neither declined nor
 * abandoned.
 */
public final class Analysis {
  private final Run run;
  private final List<Journey> journeys;

  private record Cell(long east, long north) {}

  private Analysis(Run run) {
    this.run = run;
    journeys = Journey.of(run.log(), run.legs());
  }

  /** Analyses a run, in a few milliseconds. */
  public static Analysis of(Run run) {
    return new Analysis(run);
  }

  /** The run that is analysed. */
  public Run run() {
    return run;
  }

  /**
   * One row: {@code mean_discount} over all pooled offers; {@code mean_wait_s}, {@code
   * mean_detour_ratio}, {@code pooling_size} and {@code pooling_km} over served riders; and the
   * fleet's {@code vehicle_km}, {@code empty_km} and {@code occupancy}, the riders on board for an
   * average km.
   */
  public Table overview() {
    var table = new TableBuilder<>(title("Overview"), List.of(run));
    Overview.of(run, journeys).forEach((name, value) -> table.number(name, row -> value));
    return table.table();
  }

  /**
   * A row for each served rider: {@code id, vehicle, direct_km, ridden_km, detour_ratio, wait_s}
   * (request to pickup), {@code pooling_size} (the others on board with them at some time) and
   * {@code pooling_km} (how far they rode with anyone else), then the {@code product} and what they
   * {@code paid}.
   */
  public Table riders() {
    return new TableBuilder<>(title("Served riders"), journeys)
        .text("id", journey -> journey.ride().id())
        .count("vehicle", journey -> journey.service().vehicle())
        .number("direct_km", journey -> journey.ride().directM() / 1000)
        .number("ridden_km", journey -> journey.riddenM() / 1000)
        .number("detour_ratio", Journey::detourRatio)
        .number("wait_s", Journey::waitSeconds)
        .count("pooling_size", Journey::poolingSize)
        .number("pooling_km", journey -> journey.poolingM() / 1000)
        .text("product", journey -> word(journey.ride().product().orElseThrow()))
        .number("paid", journey -> journey.ride().paid())
        .table();
  }

  /**
   * Requests grouped by shortest road distance: {@code from_km, to_km, requests, served,
   * service_rate, mean_discount}.
   */
  public Table serviceByDistance(double binKm) {
    requirePositive(binKm, "km");
    var bins = bins(run.log(), ride -> ride.directM() / 1000, binKm);
    return withService(bounds("Service by trip distance", bins, "km", binKm));
  }

  /**
   * Requests grouped by when they were made, in hours since the first midnight: {@code from_h,
   * to_h, requests, served, service_rate, mean_discount}.
   */
  public Table discountByTime(double binMinutes) {
    requirePositive(binMinutes, "minutes");
    var bins = bins(run.log(), Ride::requestSeconds, 60 * binMinutes);
    return withService(bounds("Discount by time", bins, "h", binMinutes / 60));
  }

  /**
   * Requests grouped by the square that holds their origin: its middle {@code east_km, north_km}
   * from the network's centre, then {@code requests, served, service_rate, mean_discount}.
   */
  public Table discountByPlace(double cellKm) {
    requirePositive(cellKm, "km");
    Function<Ride, Cell> cell =
        ride ->
            new Cell(
                bin(ride.originEastM(), 1000 * cellKm), bin(ride.originNorthM(), 1000 * cellKm));
    Map<Cell, List<Ride>> cells =
        new TreeMap<>(Comparator.comparingLong(Cell::north).thenComparingLong(Cell::east));
    cells.putAll(run.log().stream().collect(groupingBy(cell)));
    return withService(
        new TableBuilder<>(title("Discount by place"), cells.entrySet())
            .number("east_km", group -> (group.getKey().east() + 0.5) * cellKm)
            .number("north_km", group -> (group.getKey().north() + 0.5) * cellKm));
  }

  /** Served riders grouped by {@code pooling_size}: {@code riders, share, pooling_km} (a mean). */
  public Table pooling() {
    var bins = bins(journeys, Journey::poolingSize, 1);
    return withShares(
            new TableBuilder<>(title("Pooling"), bins.entrySet())
                .count("pooling_size", group -> group.getKey().intValue()))
        .number("pooling_km", group -> mean(group.getValue(), Journey::poolingM) / 1000)
        .table();
  }

  /** Served riders by minutes from request to pickup: {@code from_min, to_min, riders, share}. */
  public Table waiting() {
    var bins = bins(journeys, Journey::waitSeconds, 60);
    return withShares(bounds("Waiting", bins, "min", 1)).table();
  }

  /** Served riders by distance ridden beyond direct: {@code from_pct, to_pct, riders, share}. */
  public Table detours() {
    var bins = bins(journeys, journey -> 100 * (journey.detourRatio() - 1), 5);
    return withShares(bounds("Detours", bins, "pct", 5)).table();
  }

  /** The fleet's driving by {@code riders_on_board}: {@code km, driving_h, share} (of the km). */
  public Table occupancy() {
    double total = km(run.legs(), leg -> true);
    return new TableBuilder<>(
            title("Occupancy"), bins(run.legs(), Leg::ridersOnBoard, 1).entrySet())
        .count("riders_on_board", group -> group.getKey().intValue())
        .number("km", group -> km(group.getValue(), leg -> true))
        .number(
            "driving_h",
            group -> sum(group.getValue(), leg -> leg.endSeconds() - leg.startSeconds()) / 3600)
        .number("share", group -> km(group.getValue(), leg -> true) / total)
        .table();
  }

  /**
   * A row for each {@code vehicle}: {@code riders, revenue, km, empty_km} and {@code
   * repositioning_km}, the part of the empty km with no rider to fetch.
   */
  public Table vehicles() {
    var riders = journeys.stream().collect(groupingBy(journey -> journey.service().vehicle()));
    var legs = run.legs().stream().collect(groupingBy(Leg::vehicle));
    return new TableBuilder<>(
            title("Vehicles"), IntStream.range(0, run.vehicles()).boxed().toList())
        .count("vehicle", vehicle -> vehicle)
        .count("riders", vehicle -> riders.getOrDefault(vehicle, List.of()).size())
        .number("revenue", v -> sum(riders.getOrDefault(v, List.of()), j -> j.ride().paid()))
        .number("km", v -> km(legs.getOrDefault(v, List.of()), leg -> true))
        .number("empty_km", v -> km(legs.getOrDefault(v, List.of()), l -> l.ridersOnBoard() == 0))
        .number("repositioning_km", v -> km(legs.getOrDefault(v, List.of()), Leg::repositioning))
        .table();
  }

  /**
   * A row for each {@code reason} to lose a request (see {@link Outcome}): {@code requests, share}
   * of all requests, and the {@code offered_fares} that went with them. A party that is too large
   * and a request with no offer have a row only if there was one.
   */
  public Table losses() {
    var rides = run.log().stream().collect(groupingBy(Ride::outcome));
    Function<Outcome, List<Ride>> lost = reason -> rides.getOrDefault(reason, List.of());
    var reasons =
        Arrays.stream(Outcome.values())
            .filter(o -> o != Outcome.SERVED)
            .filter(o -> o.compareTo(Outcome.NOT_CHOSEN) <= 0 || rides.containsKey(o))
            .toList();
    return new TableBuilder<>(title("Lost requests"), reasons)
        .text("reason", Analysis::word)
        .count("requests", reason -> lost.apply(reason).size())
        .number("share", reason -> lost.apply(reason).size() / (double) run.log().size())
        .number("offered_fares", reason -> sum(lost.apply(reason), Analysis::offeredPrice))
        .table();
  }

  @Override
  public String toString() {
    return "Analysis of " + run;
  }

  private <T> TableBuilder<Map.Entry<Long, List<T>>> bounds(
      String topic, Map<Long, List<T>> bins, String unit, double width) {
    return new TableBuilder<>(title(topic), bins.entrySet())
        .number("from_" + unit, group -> group.getKey() * width)
        .number("to_" + unit, group -> (group.getKey() + 1) * width);
  }

  private <K> Table withService(TableBuilder<Map.Entry<K, List<Ride>>> groups) {
    ToDoubleFunction<Ride> served = ride -> ride.outcome() == Outcome.SERVED ? 1 : 0;
    boolean marked = Overview.marksOffers(run);
    return groups
        .count("requests", group -> group.getValue().size())
        .count("served", group -> (int) sum(group.getValue(), served))
        .number("service_rate", group -> mean(group.getValue(), served))
        .number("mean_discount", group -> Overview.meanDiscount(group.getValue()))
        .number("abandoned_share", group -> abandonedShare(group.getValue()))
        .count(
            "unservable_offers",
            group ->
                marked
                    ? Overview.unservableOffers(group.getValue())
                    : IntColumnType.missingValueIndicator())
        .number(
            "mean_own_discount",
            group -> marked ? Overview.meanOwnDiscount(group.getValue()) : Double.NaN)
        .count(
            "not_offered",
            group -> (int) sum(group.getValue(), r -> r.outcome() == Outcome.NOT_OFFERED ? 1 : 0))
        .table();
  }

  /**
   * A lost rider paid nothing, so this is the price of what they booked, or else of the best offer.
   */
  private static double offeredPrice(Ride ride) {
    if (Double.isNaN(ride.discount()) || ride.product().equals(Optional.of(Product.SOLO))) {
      return ride.sale().soloOffered() ? ride.fare() : 0;
    }
    return Offer.price(ride.fare(), ride.discount());
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static double abandonedShare(List<Ride> rides) {
    var accepted = rides.stream().filter(ride -> ride.outcome().isAccepted()).toList();
    return mean(accepted, ride -> ride.outcome().isAbandoned() ? 1 : 0);
  }

  private TableBuilder<Map.Entry<Long, List<Journey>>> withShares(
      TableBuilder<Map.Entry<Long, List<Journey>>> groups) {
    return groups
        .count("riders", group -> group.getValue().size())
        .number("share", group -> group.getValue().size() / (double) journeys.size());
  }

  private String title(String topic) {
    return "%s: %s in %s%s"
        .formatted(
            topic, run.policyName(), run.cityName(), run.isSynthetic() ? " (synthetic)" : "");
  }

  private static <T> Map<Long, List<T>> bins(
      List<T> items, ToDoubleFunction<T> value, double width) {
    return items.stream()
        .collect(groupingBy(item -> bin(value.applyAsDouble(item), width), TreeMap::new, toList()));
  }

  private static long bin(double value, double width) {
    return (long) Math.floor(value / width);
  }

  private static void requirePositive(double width, String unit) {
    if (!(width >= 1e-6 && Double.isFinite(width))) {
      throw new InputException(
          "A group is %s %s wide. Give a positive width.".formatted(width, unit));
    }
  }
}
