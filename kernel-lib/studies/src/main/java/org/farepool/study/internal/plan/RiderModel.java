package org.farepool.study.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.internal.Draws;
import org.farepool.simulation.Logit;
import org.farepool.simulation.MenuChoice;
import org.farepool.simulation.MixedLogit;
import org.farepool.simulation.Offer;
import org.farepool.simulation.Quote;
import org.farepool.simulation.RiderChoice;

/** A user's model of how riders choose, under the name that the results give it. */
public record RiderModel(String name, Supplier<? extends RiderChoice> choice) {
  private static final int PROBES = 256;

  /**
   * A digest of the name and of the model's chances and surplus on made-up offers. The answers
   * catch most edits to a lambda whose name was left as it was.
   */
  String fingerprint(City city) {
    var texts = new ArrayList<>(List.of(name));
    List<Request> requests = city.requests();
    RiderChoice model = choice.get();
    for (int i = 0; i < PROBES && !requests.isEmpty(); i++) {
      Request request = requests.get((int) ((long) i * requests.size() / PROBES));
      double directSeconds = 60 + 1800 * Draws.uniform(1, i);
      double fare = 2 + 100 * Draws.uniform(2, i);
      // Every other discount is a multiple of 0.05, as those of the baselines are.
      double discount = i % 2 == 0 ? i / 2 % 21 / 20.0 : Draws.uniform(3, i);
      double waitSeconds = 3600 * Math.pow(Draws.uniform(4, i), 3);
      var offer =
          new Offer(
              fare, discount, waitSeconds, directSeconds, directSeconds * Draws.uniform(5, i));
      var pooled = Optional.of(offer);
      var solo = Optional.of(new Offer(fare, 0, waitSeconds, directSeconds, 0));
      var alone =
          List.of(new Quote(pooled, Optional.empty(), i), new Quote(Optional.empty(), solo, i));
      texts.add(answer(() -> model.chance(request, offer)));
      var both = new Quote(pooled, solo, i);
      for (Quote ridden : alone) {
        texts.add(answer(() -> model.surplus(ridden, ridden)));
        texts.add(answer(() -> model.surplus(ridden, both)));
      }
      if (model instanceof MenuChoice threeWay) {
        for (Quote quote : List.of(alone.get(0), alone.get(1), both)) {
          texts.add(answer(() -> threeWay.chances(request, quote).pooled()));
          texts.add(answer(() -> threeWay.chances(request, quote).solo()));
        }
      }
    }
    return Fingerprints.of(texts);
  }

  /**
   * Whether it is one of the library's logits, in which the other way costs the platform's fare.
   */
  boolean rivalChargesOwnFare() {
    RiderChoice model = choice.get();
    return model instanceof Logit || model instanceof MixedLogit;
  }

  private static String answer(DoubleSupplier question) {
    try {
      // As a float, since the last digits of Math.exp differ between machines.
      return Float.toHexString((float) question.getAsDouble());
    } catch (RuntimeException unfit) {
      return "refused"; // A run may never make such an offer.
    }
  }
}
