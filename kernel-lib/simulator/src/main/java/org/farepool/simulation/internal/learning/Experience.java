package org.farepool.simulation.internal.learning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.farepool.city.Request;
import org.farepool.simulation.Outcome;
import org.farepool.simulation.Product;
import org.farepool.simulation.Ride;
import org.farepool.simulation.Run;

/**
 * What a {@link ValueAgent} saw in one run, and the examples that this makes once the run is over.
 */
@SuppressWarnings("ArrayRecordComponent") // These records are never compared.
final class Experience {
  /** Of a larger fleet only so many are recorded, which are as good as a random sample. */
  static final int MOST_VEHICLES = 400;

  private static final double EVERY_SECONDS = 60;

  /** Later earnings count less by e for each such number of mean trips. */
  private static final double HORIZON_TRIPS = 2.5;

  /**
   * The λ of TD(λ): how far a target leans on what was really earned next, and not on the next
   * value.
   */
  private static final double TRACE = 0.85;

  /** The share of offers that are drawn at random. */
  final double exploration;

  /** The fleet at one time, and what each vehicle earned from then until the next frame. */
  private record Frame(
      double seconds, double tripSeconds, List<float[]> vehicles, double[] earned) {}

  private record Asked(Request request, float[] offer, float[] pooled, float[] solo) {}

  private record Waited(Request request, float[] rider) {}

  private final List<Frame> frames = new ArrayList<>();
  private final List<Asked> offers = new ArrayList<>();
  private final List<Waited> waits = new ArrayList<>();
  private final Map<Request, double[]> services = new HashMap<>();

  Experience(double exploration) {
    this.exploration = exploration;
  }

  boolean isDue(double seconds) {
    return frames.isEmpty() || seconds >= frames.get(frames.size() - 1).seconds + EVERY_SECONDS;
  }

  void vehicles(double seconds, double tripSeconds, List<float[]> vehicles) {
    frames.add(new Frame(seconds, tripSeconds, vehicles, new double[vehicles.size()]));
  }

  void earned(int vehicle, double fares) {
    if (!frames.isEmpty() && vehicle < MOST_VEHICLES) {
      frames.get(frames.size() - 1).earned[vehicle] += fares;
    }
  }

  void offered(Request request, float[] offer, float[] pooled, float[] solo) {
    offers.add(new Asked(request, offer, pooled, solo));
  }

  void waited(Request request, float[] rider) {
    waits.add(new Waited(request, rider));
  }

  void served(Request request, double loss, double drive) {
    services.put(request, new double[] {loss, drive});
  }

  /**
   * Each vehicle's states, with what it went on to earn. The run's end is treated as a cut in a
   * longer day, so that nothing is learned from the quiet after the last request.
   */
  List<Fitter.Example> vehicleExamples(Network value, Run run) {
    double lastRequestSeconds = run.log().get(run.log().size() - 1).requestSeconds();
    List<Fitter.Example> examples = new ArrayList<>();
    Network.Reader reader = value.reader();
    List<Frame> kept =
        frames.stream().filter(frame -> frame.seconds <= lastRequestSeconds).toList();
    for (int vehicle = 0; !kept.isEmpty() && vehicle < kept.get(0).vehicles.size(); vehicle++) {
      double ahead = reader.apply(kept.get(kept.size() - 1).vehicles.get(vehicle))[0];
      for (int i = kept.size() - 2; i >= 0; i--) {
        Frame frame = kept.get(i);
        double fading =
            StrictMath.exp(
                (frame.seconds - kept.get(i + 1).seconds) / (HORIZON_TRIPS * frame.tripSeconds));
        double target = frame.earned[vehicle] + fading * ahead;
        examples.add(new Fitter.Example(frame.vehicles.get(vehicle), new float[] {(float) target}));
        ahead = TRACE * target + (1 - TRACE) * reader.apply(frame.vehicles.get(vehicle))[0];
      }
    }
    return examples;
  }

  /** What became of each rider who booked, as seen at the offer and while they waited. */
  List<Fitter.Example> riderExamples(Run run) {
    List<Fitter.Example> examples = new ArrayList<>();
    Map<Request, float[]> fates = new HashMap<>();
    for (int i = 0; i < offers.size(); i++) {
      Asked asked = offers.get(i);
      Ride ride = run.log().get(i);
      if (ride.product().isPresent()) {
        boolean isSolo = ride.product().get() == Product.SOLO;
        double[] service = services.get(asked.request);
        float[] fate =
            service == null
                ? new float[] {0, Float.NaN, Float.NaN, Float.NaN}
                : new float[] {1, Float.NaN, (float) service[0], (float) service[1]};
        fates.put(asked.request, fate);
        examples.add(new Fitter.Example(isSolo ? asked.solo : asked.pooled, fate));
      }
    }
    waits.forEach(
        wait ->
            examples.add(
                new Fitter.Example(wait.rider, Objects.requireNonNull(fates.get(wait.request)))));
    return examples;
  }

  /** How each rider answered. */
  List<Fitter.Example> answerExamples(Run run) {
    List<Fitter.Example> examples = new ArrayList<>();
    for (int i = 0; i < offers.size(); i++) {
      Ride ride = run.log().get(i);
      boolean pools = ride.product().equals(Optional.of(Product.POOLED));
      float pooled = Double.isNaN(ride.discount()) ? Float.NaN : pools ? 1 : 0;
      float solo =
          pools || !ride.sale().soloOffered() ? Float.NaN : ride.product().isPresent() ? 1 : 0;
      if (ride.outcome() != Outcome.NOT_OFFERED) {
        examples.add(new Fitter.Example(offers.get(i).offer, new float[] {pooled, solo}));
      }
    }
    return examples;
  }
}
