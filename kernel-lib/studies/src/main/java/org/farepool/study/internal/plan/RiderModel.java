package org.farepool.study.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.internal.Draws;
import org.farepool.simulation.MenuChoice;
import org.farepool.simulation.Offer;
import org.farepool.simulation.Quote;
import org.farepool.simulation.RiderChoice;

/** A user's model of how riders choose, under the name that the results give it. */
public record RiderModel(String name, Supplier<? extends RiderChoice> choice) {
  private static final int PROBES = 256;

  /**
   * A digest of the name and of the model's answers to some made-up offers. The answers catch most
   * edits to a lambda whose name was left as it was.
   */
  String fingerprint(City city) {
    var texts = new ArrayList<>(List.of(name));
    List<Request> requests = city.requests();
    RiderChoice model = choice.get();
    for (int i = 0; i < PROBES && !requests.isEmpty(); i++) {
      Request request = requests.get((int) ((long) i * requests.size() / PROBES));
      double directSeconds = 60 + 1800 * Draws.uniform(1, i);
      var offer =
          new Offer(
              5 + 50 * Draws.uniform(2, i),
              Draws.uniform(3, i),
              900 * Draws.uniform(4, i),
              directSeconds,
              directSeconds * Draws.uniform(5, i));
      try {
        // As a float, since the last digits of Math.exp differ between machines.
        texts.add(Float.toHexString((float) model.chance(request, offer)));
        if (model instanceof MenuChoice threeWay) {
          var solo = new Offer(offer.fare(), 0, offer.waitSeconds(), directSeconds, 0);
          var quote =
              new Quote(Optional.of(offer).filter(o -> o.discount() < 0.8), Optional.of(solo), i);
          MenuChoice.Chances chances = threeWay.chances(request, quote);
          texts.add(Float.toHexString((float) chances.pooled()));
          texts.add(Float.toHexString((float) chances.solo()));
        }
      } catch (RuntimeException unfit) {
        texts.add("refused"); // A run may never make such an offer.
      }
    }
    return Fingerprints.of(texts);
  }
}
