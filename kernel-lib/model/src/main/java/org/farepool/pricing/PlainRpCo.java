package org.farepool.pricing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.farepool.internal.Interrupts;
import org.farepool.pricing.internal.Arguments;
import org.farepool.pricing.internal.relaxation.LinearModels;
import org.farepool.pricing.internal.relaxation.McCormickProgram;
import org.farepool.pricing.internal.relaxation.ShareCurve;
import org.farepool.step.Option;
import org.farepool.step.Step;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * RP-CO written out as the paper states it, with every variable and all four McCormick bounds, and
 * solved by ojAlgo. It is the reference that {@link RpCo} is tested and timed against, and suits
 * steps of up to a few hundred options.
 */
public record PlainRpCo() implements PricingMethod {
  private static final int MAX_ROUNDS = 30;

  @Override
  public Pricing price(Step step) {
    Arguments.requirePapersRiders("plain rp-co", step);
    var curve = new ShareCurve(step.acceptance(), step.discountRange());
    double[] discounts = RpCo.lowestDiscounts(step);
    var result = new Pricing.Builder("plain rp-co", step).relaxedObjective(0);
    var tangentPoints = new ArrayList<List<Double>>();
    step.newRequests().forEach(r -> tangentPoints.add(new ArrayList<>(List.of(curve.end()))));
    boolean violated = !Arguments.usableOptions(step).isEmpty();
    for (int round = 0; violated && round < MAX_ROUNDS; round++) {
      Interrupts.check();
      Optimisation.Result optimum = LinearModels.maximise(model(step, curve, tangentPoints));
      result.relaxedObjective(optimum.getValue()).work("linearPrograms", 1);
      violated = false;
      for (int r = 0; r < discounts.length; r++) {
        double discount = optimum.doubleValue(2 * r);
        double share = optimum.doubleValue(2 * r + 1);
        discounts[r] = curve.discountFor(share);
        if (share > curve.envelope(discount) + McCormickProgram.TOLERANCE) {
          tangentPoints.get(r).add(discount);
          violated = true;
        }
      }
    }
    return result.capped(violated).build(discounts);
  }

  /** The first variables are each new request's discount and served share, in turn. */
  private static ExpressionsBasedModel model(
      Step step, ShareCurve curve, List<List<Double>> tangentPoints) {
    ExpressionsBasedModel model = LinearModels.create();
    Map<String, Rider> riders = new HashMap<>();
    Map<String, Variable> discounts = new HashMap<>();
    for (int r = 0; r < tangentPoints.size(); r++) {
      Variable discount = model.addVariable().lower(curve.start()).upper(curve.end());
      Variable share = model.addVariable().lower(0).upper(curve.top());
      for (double point : tangentPoints.get(r)) {
        double slope = curve.rises() ? curve.envelopeSlope(point) : 0;
        double intercept = curve.envelope(point) - slope * point;
        model.addExpression().set(share, 1).set(discount, -slope).upper(intercept);
      }
      var request = step.newRequests().get(r);
      discounts.put(request.id(), discount);
      riders.put(
          request.id(), new Rider(request.fare(), model.addExpression().set(share, -1).level(0)));
    }
    for (var request : step.waitingRequests()) {
      riders.put(request.id(), new Rider(request.price(), model.addExpression().upper(1)));
    }
    Map<String, Expression> vehicles = new HashMap<>();
    for (Option option : Arguments.usableOptions(step)) {
      Variable x = model.addVariable().lower(0).upper(1);
      vehicles.computeIfAbsent(option.vehicle(), id -> model.addExpression().upper(1)).set(x, 1);
      double utility = -option.pickupCost();
      for (String id : option.requests()) {
        Rider rider = Objects.requireNonNull(riders.get(id));
        rider.served.set(x, 1);
        utility += rider.fare;
        Variable discount = discounts.get(id);
        if (discount != null) {
          product(model, step, x, discount).weight(-rider.fare);
        }
      }
      x.weight(utility);
    }
    return model;
  }

  /** A variable w inside the McCormick envelope of x·θ. */
  private static Variable product(
      ExpressionsBasedModel model, Step step, Variable x, Variable discount) {
    double low = step.discountRange().low();
    double high = step.discountRange().high();
    Variable w = model.addVariable().lower(0);
    model.addExpression().set(w, 1).set(x, -low).lower(0);
    model.addExpression().set(w, 1).set(x, -high).set(discount, -1).lower(-high);
    model.addExpression().set(w, 1).set(x, -low).set(discount, -1).upper(-low);
    model.addExpression().set(w, 1).set(x, -high).upper(0);
    return w;
  }

  private record Rider(double fare, Expression served) {}
}
