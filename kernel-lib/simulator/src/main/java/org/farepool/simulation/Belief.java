package org.farepool.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.farepool.choice.DiscountRange;
import org.farepool.choice.ResponseTable;
import org.farepool.internal.Draws;
import org.farepool.simulation.internal.fleet.Rider;
import org.farepool.simulation.internal.record.CurveChoice;

/**
 * The model of riders by which one run's platform prices. It is about the population, so it
 * averages over the same imagined riders for every request, and never asks about the real one.
 */
final class Belief {
  private static final double MAX_SPACING = 0.02;
  private static final int LOGIT_RIDERS = 256;
  private static final int OTHER_RIDERS = 64;

  /** A word of {@link Rule#BELIEF}, or "custom". */
  final String name;

  /** Whether it is the rules' acceptance curve, for which a pricing step needs no responses. */
  final boolean isCurve;

  /** Whether a policy has asked for something that follows from it. */
  boolean isUsed;

  private final RiderChoice model;
  private final double[] discounts;

  /** The imagined riders: as tastes for a {@link MixedLogit}, which is quicker, or as seeds. */
  private List<MixedLogit.Taste> tastes = List.of();

  private long[] seeds = {0};

  Belief(RiderChoice model, String name, Rules rules) {
    this.name = name;
    this.model = model;
    isCurve = model.equals(new CurveChoice(rules.acceptance()));
    DiscountRange range = rules.discountRange();
    double width = range.high() - range.low();
    int gaps = (int) Math.ceil((width - 1e-12) / MAX_SPACING);
    discounts = new double[gaps + 1];
    Arrays.setAll(discounts, i -> range.clip(range.low() + width * i / Math.max(1, gaps)));
    if (model instanceof MixedLogit logit) {
      tastes =
          IntStream.range(0, LOGIT_RIDERS)
              .mapToObj(i -> logit.taste(index -> evenDraw(i, LOGIT_RIDERS, index)))
              .toList();
      tastes = tastes.stream().distinct().count() == 1 ? tastes.subList(0, 1) : tastes;
    } else if (model instanceof MenuChoice) {
      seeds = IntStream.range(0, OTHER_RIDERS).mapToLong(Belief::seed).toArray();
    }
  }

  /** Says so if prices followed a belief that is not the truth, unless the rule asked for that. */
  Optional<String> warning(RiderChoice truth, Rules rules) {
    boolean isMeant = name.equals(rules.text(Rule.BELIEF)) && rules.isGiven(Rule.BELIEF);
    return !isUsed || isMeant || model.equals(truth)
        ? Optional.empty()
        : Optional.of(
            name.equals("custom")
                ? "The policy priced by your belief, which is not the riders' own model. To price by theirs, leave yours out and set belief to riders."
                : "The policy priced by the acceptance curve, but the riders follow another model. Set belief to riders to price by theirs, or to curve if you mean this.");
  }

  ResponseTable response(Questions questions, Rider rider, boolean offersSolo) {
    Offer offer = questions.offer(model, rider, 0);
    Optional<Offer> soloOffer = questions.soloOffer(model, rider, offersSolo);
    double[] pooled = new double[discounts.length];
    double[] solo = new double[discounts.length];
    if (model instanceof MixedLogit logit) {
      tastes.forEach(taste -> logit.addChances(taste, offer, soloOffer, discounts, pooled, solo));
    } else {
      for (int i = 0; i < discounts.length; i++) {
        for (long seed : seeds) {
          var quote = new Quote(Optional.of(offer.at(discounts[i])), soloOffer, seed);
          var chances = questions.chances(model, "The belief", rider.request, quote, offersSolo);
          pooled[i] += chances.pooled();
          solo[i] += chances.solo();
        }
      }
    }
    int count = Math.max(tastes.size(), seeds.length);
    Arrays.setAll(pooled, i -> pooled[i] / count);
    Arrays.setAll(solo, i -> Math.min(1 - pooled[i], solo[i] / count));
    return ResponseTable.of(discounts, pooled, solo);
  }

  /** One of a rider's first three draws. Together the riders fill the unit cube evenly. */
  private static double evenDraw(int rider, int riders, int index) {
    return (rider + 0.5) * (index == 0 ? 1.0 / riders : index == 1 ? 0.754877666 : 0.569840291) % 1;
  }

  /** A seed whose first three draws lie near the even ones. */
  private static long seed(int rider) {
    LongPredicate fits = seed -> true;
    for (int index : List.of(0, 1, 2)) {
      int cells = index == 0 ? OTHER_RIDERS : 16;
      int cell = (int) (cells * evenDraw(rider, OTHER_RIDERS, index));
      fits = fits.and(seed -> Draws.index(seed, index, cells) == cell);
    }
    return LongStream.iterate(0, seed -> seed + 1).filter(fits).findFirst().orElseThrow();
  }
}
