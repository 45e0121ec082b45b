package org.farepool.simulation;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.farepool.InputException;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.DiscountRange;
import org.farepool.choice.SurveyFit;
import org.farepool.step.Effort;
import org.jspecify.annotations.Nullable;

/**
 * A value for every {@link Rule}. Immutable: each {@code with} checks its value and returns a copy.
 *
 * <pre>{@code
 * Rules.defaults().with(Rule.STEP_SECONDS, 5).with("repositioning", "demand")
 * }</pre>
 */
public final class Rules {
  /** Only the rules that differ from their defaults. */
  private final Map<Rule, Double> values;

  private Rules(Map<Rule, Double> values) {
    this.values = values;
  }

  /** The paper's values where it gives them, and ours where it does not. */
  public static Rules defaults() {
    return new Rules(new EnumMap<>(Rule.class));
  }

  /** Sets a rule to a number. */
  public Rules with(Rule rule, double value) {
    return changed(rule, rule.checked(value));
  }

  /** Sets a rule to one of its words, or to a number written out. */
  public Rules with(Rule rule, String value) {
    return changed(rule, rule.parse(value));
  }

  /** Sets a rule by its key. */
  public Rules with(String key, String value) {
    return with(Rule.named(key), value);
  }

  /** Sets a rule by its key. */
  public Rules with(String key, double value) {
    return with(Rule.named(key), value);
  }

  /** Sets the acceptance curve. */
  public Rules with(AcceptanceCurve curve) {
    return with(Rule.ACCEPTANCE_A, curve.a())
        .with(Rule.ACCEPTANCE_B, curve.b())
        .with(Rule.ACCEPTANCE_C, curve.c());
  }

  /**
   * Sets a fitted acceptance curve, and promises the detour that its respondents were asked about.
   */
  public Rules with(SurveyFit fit) {
    return with(fit.curve()).with(Rule.DETOUR_RATIO, (100 + fit.detourPercent()) / 100.0);
  }

  /** Sets the range in which optimising policies choose. */
  public Rules with(DiscountRange range) {
    return with(Rule.DISCOUNT_LOW, range.low()).with(Rule.DISCOUNT_HIGH, range.high());
  }

  /** The value of a rule that takes a number. */
  public double number(Rule rule) {
    if (rule.takesWords()) {
      throw new InputException("The rule %s is a word. Ask for its text.".formatted(rule.key()));
    }
    return value(rule);
  }

  /** The value of any rule, as {@link #with(Rule, String)} takes it. */
  public String text(Rule rule) {
    return rule.text(value(rule));
  }

  /** How riders answer an offer. */
  public AcceptanceCurve acceptance() {
    return new AcceptanceCurve(
        number(Rule.ACCEPTANCE_A), number(Rule.ACCEPTANCE_B), number(Rule.ACCEPTANCE_C));
  }

  /** The range in which optimising policies choose. Refused if its ends were set in reverse. */
  public DiscountRange discountRange() {
    return new DiscountRange(number(Rule.DISCOUNT_LOW), number(Rule.DISCOUNT_HIGH));
  }

  /** The fare before the discount for a shortest road distance, to six decimals. */
  public double fare(double directM) {
    double fare = number(Rule.BASE_FARE) + number(Rule.FARE_PER_KM) * directM / 1000;
    return Math.rint(fare * 1e6) / 1e6;
  }

  /** Every rule's key and text, in the order of {@link Rule}. */
  public Map<String, String> toMap() {
    Map<String, String> map = new LinkedHashMap<>();
    for (Rule rule : Rule.values()) {
      map.put(rule.key(), text(rule));
    }
    return Collections.unmodifiableMap(map);
  }

  Effort effort() {
    return new Effort(
        count(Rule.MAX_TABLE_REQUESTS),
        count(Rule.MAX_SAMPLES),
        count(Rule.MAX_NEIGHBOURHOOD),
        count(Rule.MAX_SEARCH_WORK));
  }

  int count(Rule rule) {
    return (int) number(rule);
  }

  boolean is(Rule rule, String word) {
    return text(rule).equals(word);
  }

  private Rules changed(Rule rule, double value) {
    Map<Rule, Double> copy = new EnumMap<>(values);
    copy.put(rule, value);
    copy.remove(rule, rule.standard());
    return new Rules(copy);
  }

  private double value(Rule rule) {
    Double value = values.get(rule);
    return value != null ? value : rule.standard();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rules rules && values.equals(rules.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return "Rules" + toMap();
  }
}
