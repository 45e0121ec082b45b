package org.farepool.step;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.farepool.InputException;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.DiscountRange;
import org.farepool.choice.ResponseTable;
import org.farepool.step.internal.Inside;
import org.farepool.step.internal.ModelOwner;
import org.farepool.step.internal.assignment.IndexedStep;
import org.farepool.step.internal.assignment.Numbering;
import org.farepool.step.internal.assignment.Packer;
import org.farepool.step.internal.expectation.Chances;
import org.farepool.step.internal.expectation.Limits;
import org.farepool.step.internal.expectation.PreparedStep;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * One pricing decision: new requests that need an offer, waiting requests that already accepted
 * one, and the options that the vehicles have for serving them.
 *
 * <pre>{@code
 * var step = Step.builder()
 *     .newRequest("a", 20).newRequest("b", 14)
 *     .option("car", List.of("a"), 1).option("car", List.of("a", "b"), 3)
 *     .build();
 * step.evaluate(0.3, 0.4).expectedUtility();
 * }</pre>
 *
 * <p>Each new request accepts its discount θ with probability G(θ), independently. The platform
 * then takes the best assignment of those who accepted and those who wait. A step is immutable and
 * safe to share between threads.
 *
 * <p>With a {@linkplain #soloShare() solo share} s, a new request has three outcomes: it pools with
 * probability G, books a solo ride with s·(1 − G), and otherwise leaves. A request with a
 * {@linkplain Builder#response response} of its own takes both chances from that instead.
 */
public final class Step extends ModelOwner {
  private final List<NewRequest> newRequests;
  private final List<WaitingRequest> waitingRequests;
  private final List<Option> options;
  private final DiscountRange discountRange;
  private final AcceptanceCurve acceptance;
  private final double soloShare;
  private final Map<String, ResponseTable> responses;
  private final Effort effort;
  private final IndexedStep indexed;

  private Step(Builder builder) {
    super(builder.model());
    newRequests = List.copyOf(builder.newRequests);
    waitingRequests = List.copyOf(builder.waitingRequests);
    options = List.copyOf(builder.options);
    discountRange = builder.discountRange;
    acceptance = builder.acceptance;
    soloShare = builder.soloShare;
    responses = Collections.unmodifiableMap(new LinkedHashMap<>(builder.responses));
    effort = builder.effort;
    indexed = Inside.of(this).step();
  }

  /** Starts an empty step with the paper's curve and range, and {@link Effort#standard()}. */
  public static Builder builder() {
    return new Builder();
  }

  /** Reads a step from a JSON file, whose format is described in {@code docs/steps.md}. */
  public static Step read(Path file) {
    return StepFile.read(file);
  }

  /** Writes this step as JSON, which {@link #read} turns into an equal step. */
  public void save(Path file) {
    StepFile.save(this, file);
  }

  /** A builder that holds everything in this step. */
  public Builder toBuilder() {
    Builder builder = sameSettings();
    builder.newRequests.addAll(newRequests);
    builder.waitingRequests.addAll(waitingRequests);
    builder.options.addAll(options);
    builder.responses.putAll(responses);
    return builder;
  }

  /** This step with other limits on work. */
  public Step withEffort(Effort other) {
    return toBuilder().effort(other).build();
  }

  /** The requests to be priced. Arrays of discounts follow this order. */
  public List<NewRequest> newRequests() {
    return newRequests;
  }

  /** The requests that accepted earlier and have no vehicle yet. */
  public List<WaitingRequest> waitingRequests() {
    return waitingRequests;
  }

  /** Every way in which a vehicle can take a trip. */
  public List<Option> options() {
    return options;
  }

  /** The discounts that a pricing method may choose from. */
  public DiscountRange discountRange() {
    return discountRange;
  }

  /** G, the chance that a rider without a {@linkplain #responses() response} accepts a discount. */
  public AcceptanceCurve acceptance() {
    return acceptance;
  }

  /** Of the new requests that decline to pool, the share that book a solo ride. The paper has 0. */
  public double soloShare() {
    return soloShare;
  }

  /** By id, the responses of those new requests that follow neither G nor the solo share. */
  public Map<String, ResponseTable> responses() {
    return responses;
  }

  /** What may be a slip, though it is allowed: names that differ only in case or outer spaces. */
  public List<String> warnings() {
    return StepText.warnings(this);
  }

  /** The limits on work. */
  public Effort effort() {
    return effort;
  }

  /**
   * The independent steps that this one falls into: requests are together when a chain of options
   * links them through vehicles. A request without options is a component by itself. Requests and
   * options keep their order, and expected utilities add up.
   */
  public List<Step> components() {
    int[] componentOf = indexed.componentOfRequests();
    List<Builder> builders = new ArrayList<>();
    for (int r = 0; r < componentOf.length; r++) {
      if (componentOf[r] == builders.size()) {
        builders.add(sameSettings());
      }
      if (r < newRequests.size()) {
        NewRequest request = newRequests.get(r);
        builders.get(componentOf[r]).add(request);
        ResponseTable response = responses.get(request.id());
        if (response != null) {
          builders.get(componentOf[r]).response(request.id(), response);
        }
      } else {
        builders.get(componentOf[r]).add(waitingRequests.get(r - newRequests.size()));
      }
    }
    for (int o = 0; o < options.size(); o++) {
      builders.get(componentOf[indexed.rider(o, 0)]).add(options.get(o));
    }
    return builders.stream().map(Builder::build).toList();
  }

  /**
   * Values one discount for each new request. Any fraction from 0 to 1 may be valued, also outside
   * {@link #discountRange()}.
   *
   * <p>A component of n requests costs about n·2ⁿ operations while it is within {@link
   * Effort#tableRequests()}; a larger one is sampled with a fixed seed. A request that may ride
   * solo counts 3 in place of 2. Components whose discounts are those of the previous call are not
   * valued again.
   */
  public Evaluation evaluate(double... discounts) {
    Inside.of(this).requireDiscounts(discounts);
    for (double discount : discounts) {
      if (discount < discountRange.low()) {
        // The prepared components lack options that only a higher price could make worthwhile.
        return new Evaluation(Inside.of(this).components(0), discounts);
      }
    }
    return new Evaluation(Inside.of(this).components(), discounts);
  }

  /**
   * The integer assignment of highest utility, by branch and bound on each group of competing
   * options. It is exact unless it says that it is {@linkplain Assignment#capped() capped}, and
   * then {@link Assignment#upperBound()} tells how much may be lost.
   *
   * @param discounts the offer to each new request
   * @param accepted whether each new request accepted; waiting requests always take part
   */
  public Assignment bestAssignment(double[] discounts, boolean[] accepted) {
    return bestAssignment(discounts, accepted, new boolean[accepted.length]);
  }

  /**
   * The {@linkplain #bestAssignment(double[], boolean[]) best assignment} when riders may go solo.
   *
   * @param discounts the offer to each new request
   * @param accepted whether each new request accepted the pooled ride
   * @param solo whether each new request booked a solo ride instead
   */
  public Assignment bestAssignment(double[] discounts, boolean[] accepted, boolean[] solo) {
    Inside.of(this).requireDiscounts(discounts);
    Inside.of(this).requireOneEach("answers", accepted.length);
    Inside.of(this).requireOneEach("solo answers", solo.length);
    byte[] answers = new byte[accepted.length];
    for (int r = 0; r < answers.length; r++) {
      if (accepted[r] && solo[r]) {
        throw new InputException(
            "Request \"%s\" is marked as both pooled and solo. Mark at most one of the two."
                .formatted(newRequests.get(r).id()));
      }
      answers[r] = accepted[r] ? IndexedStep.POOLED : solo[r] ? IndexedStep.SOLO : IndexedStep.GONE;
    }
    var packer = new Packer(indexed, effort.searchWork());
    int[] chosen = packer.best(indexed.prices(discounts), answers);
    Arrays.sort(chosen);
    return new Assignment(
        options, chosen, packer.utility(chosen), packer.shortfall(), packer.capped());
  }

  /**
   * All 2ⁿ scenarios of at most 16 new requests; in scenario i, request r accepts if bit r is set.
   * If one may ride solo, all 3ⁿ scenarios of at most 10; digit r of i in base 3 is then 0 if
   * request r leaves, 1 if it pools and 2 if it books a solo ride.
   */
  public List<Scenario> scenarios(double... discounts) {
    Inside.of(this).requireDiscounts(discounts);
    return Scenarios.list(this, discounts);
  }

  /** The {@link #scenarios} as a table: who accepts, probability, assignment and utility. */
  public Table scenarioTable(double... discounts) {
    return Scenarios.table(scenarios(discounts));
  }

  private Builder sameSettings() {
    return builder()
        .discountRange(discountRange)
        .acceptance(acceptance)
        .soloShare(soloShare)
        .effort(effort);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Step step && parts().equals(step.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<Object> parts() {
    return List.of(
        newRequests,
        waitingRequests,
        options,
        discountRange,
        acceptance,
        soloShare,
        responses,
        effort);
  }

  /** Its size, then its first requests and options, one a line. */
  @Override
  public String toString() {
    return StepText.of(this, indexed.vehicleCount());
  }

  /** Collects the parts of a step, in any order. */
  public static final class Builder {
    private final List<NewRequest> newRequests = new ArrayList<>();
    private final List<WaitingRequest> waitingRequests = new ArrayList<>();
    private final List<Option> options = new ArrayList<>();
    private final Map<String, ResponseTable> responses = new LinkedHashMap<>();
    private DiscountRange discountRange = DiscountRange.paper();
    private AcceptanceCurve acceptance = AcceptanceCurve.paper();
    private double soloShare;
    private Effort effort = Effort.standard();

    private Builder() {}

    /** Adds a request to be priced, with its fare before the discount. */
    public Builder newRequest(String id, double fare) {
      return add(new NewRequest(id, fare));
    }

    /** Adds a request that has accepted the given price. */
    public Builder waitingRequest(String id, double price) {
      return add(new WaitingRequest(id, price));
    }

    /** Lets a vehicle take the given requests together. */
    public Builder option(String vehicle, List<String> requests, double pickupCost) {
      return add(new Option(vehicle, requests, pickupCost));
    }

    /** Adds a request that has booked a solo ride at the given price. */
    public Builder waitingSoloRequest(String id, double price) {
      return add(new WaitingRequest(id, price, true));
    }

    /** Lets a vehicle take a request alone, if its rider books a solo ride. */
    public Builder soloOption(String vehicle, String request, double cost) {
      return add(new Option(vehicle, List.of(request), cost, true));
    }

    /** Adds a request to be priced. */
    public Builder add(NewRequest request) {
      newRequests.add(request);
      return this;
    }

    /** Adds a waiting request. */
    public Builder add(WaitingRequest request) {
      waitingRequests.add(request);
      return this;
    }

    /** Adds an option. */
    public Builder add(Option option) {
      options.add(option);
      return this;
    }

    /** Sets the discounts that a pricing method may choose from. */
    public Builder discountRange(DiscountRange range) {
      discountRange = range;
      return this;
    }

    /**
     * Gives a new request chances of its own, in place of the acceptance curve and the solo share.
     * The table must cover the discount range.
     */
    public Builder response(String id, ResponseTable response) {
      responses.put(id, Objects.requireNonNull(response));
      return this;
    }

    /**
     * Sets the acceptance curve. One curve holds for the whole step, so it also applies to the
     * requests added before this call. To give one request its own chances, use {@link #response}.
     */
    public Builder acceptance(AcceptanceCurve curve) {
      acceptance = curve;
      return this;
    }

    /**
     * Sets the share, from 0 to 1, of those who decline to pool who book a solo ride. Like the
     * curve, it holds for every new request without a response.
     */
    public Builder soloShare(double share) {
      if (!(0 <= share && share <= 1)) {
        throw new InputException(
            "The solo share is %s. Give a fraction from 0 to 1, such as 0.3.".formatted(share));
      }
      soloShare = Math.abs(share); // So that −0 and 0 give equal steps.
      return this;
    }

    /** Sets the limits on work. */
    public Builder effort(Effort limits) {
      effort = limits;
      return this;
    }

    /** Builds the step, refusing a repeated request id, an unknown one and too short a response. */
    public Step build() {
      return new Step(this);
    }

    private PreparedStep model() {
      var numbering = new Numbering(newRequests.size(), waitingRequests.size(), options.size());
      List<String> newIds = new ArrayList<>(newRequests.size());
      List<Chances> chances = new ArrayList<>(newRequests.size());
      var onCurve = new Chances.OnCurve(acceptance, soloShare);
      for (NewRequest request : newRequests) {
        numbering.request(request.id(), request.fare(), false);
        newIds.add(request.id());
        ResponseTable own = responses.get(request.id());
        chances.add(own == null ? onCurve : new Chances.OnTable(own, own.mayRideSolo()));
      }
      for (var response : responses.entrySet()) {
        if (!newIds.contains(response.getKey())) {
          throw new InputException(
              "There is a response for \"%s\", which is no new request. Add that request, or remove the response."
                  .formatted(response.getKey()));
        }
        Checks.covering(response.getKey(), response.getValue(), discountRange);
      }
      for (WaitingRequest request : waitingRequests) {
        numbering.request(request.id(), request.price(), request.solo());
      }
      for (Option option : options) {
        numbering.option(option.vehicle(), option.requests(), option.pickupCost(), option.solo());
      }
      var limits =
          new Limits(
              effort.tableRequests(),
              effort.samples(),
              effort.neighbourhood(),
              effort.searchWork());
      return new PreparedStep(numbering.build(), newIds, chances, discountRange, limits);
    }
  }
}
