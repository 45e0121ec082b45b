package org.farepool.simulation;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.farepool.InputException;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.DiscountRange;
import org.farepool.choice.SurveyFit;
import org.farepool.internal.Json;
import org.farepool.internal.Numbers;
import org.farepool.internal.TextFiles;
import org.farepool.simulation.internal.fleet.Till;
import org.farepool.simulation.internal.record.RuleWords;
import org.jspecify.annotations.Nullable;

/**
 * A value for every {@link Rule}. Immutable: each {@code with} checks its value and returns a copy.
 *
 * <pre>{@code
 * Rules.defaults().with(Rule.STEP_SECONDS, 5).with("repositioning", "demand")
 * }</pre>
 */
public final class Rules {
  private static final List<String> PRESETS = List.of("default", "paper-fit", "neuradp");

  /** The rules that were set, each to a Double or to one of its {@link RuleWords}. */
  private final EnumMap<Rule, Object> given;

  /** 0 until it is first asked for. Stored runs are looked up by their rules many times. */
  private int hash;

  private Rules(EnumMap<Rule, Object> given) {
    this.given = given;
  }

  /** The paper's values where it gives them, and ours where it does not. */
  public static Rules defaults() {
    return new Rules(new EnumMap<>(Rule.class));
  }

  /**
   * Rules by name: {@code default}; {@code paper-fit}, in which the rules that the paper leaves
   * open are fitted to its fixed-discount results; or {@code neuradp}, the usual benchmark of
   * learned dispatch.
   */
  public static Rules preset(String name) {
    String key = name.strip().toLowerCase(Locale.ROOT);
    if (!PRESETS.contains(key)) {
      throw new InputException(
          "There is no preset \"%s\". Give one of %s.".formatted(name, String.join(", ", PRESETS)));
    }
    String file = "presets/" + key + ".json";
    return key.equals("default")
        ? defaults()
        : defaults().with(Json.parse(TextFiles.bundled(file), file).texts());
  }

  /** Sets several rules by their keys, as {@link #toMap} and {@link #changes} give them. */
  public Rules with(Map<String, String> rules) {
    Rules all = this;
    for (var rule : rules.entrySet()) {
      all = all.with(rule.getKey(), rule.getValue());
    }
    return all;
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

  /** The value of a rule that takes a number. A limit of {@code none} is infinite. */
  public double number(Rule rule) {
    Object value = value(rule);
    if (value instanceof Double number) {
      return number;
    }
    if (value == RuleWords.Off.NONE) {
      return Double.POSITIVE_INFINITY;
    }
    throw new InputException("The rule %s is a word. Ask for its text.".formatted(rule.key()));
  }

  /** The value of any rule, as {@link #with(Rule, String)} takes it. */
  public String text(Rule rule) {
    return value(rule) instanceof Enum<?> word
        ? RuleWords.text(word)
        : Numbers.shortest(number(rule));
  }

  /** By default, how riders answer an offer, and how the platform believes that they do. */
  public AcceptanceCurve acceptance() {
    return new AcceptanceCurve(
        number(Rule.ACCEPTANCE_A), number(Rule.ACCEPTANCE_B), number(Rule.ACCEPTANCE_C));
  }

  /** The range in which optimising policies choose. Refused if its ends were set in reverse. */
  public DiscountRange discountRange() {
    return new DiscountRange(number(Rule.DISCOUNT_LOW), number(Rule.DISCOUNT_HIGH));
  }

  /**
   * The discount of {@link Rule#UNSERVABLE_OFFER}; NaN for {@code best}, which is no one number.
   */
  public double unservableOffer() {
    Object word = value(Rule.UNSERVABLE_OFFER);
    if (word == RuleWords.InRange.LOWEST || word == RuleWords.InRange.HIGHEST) {
      return number(word == RuleWords.InRange.LOWEST ? Rule.DISCOUNT_LOW : Rule.DISCOUNT_HIGH);
    }
    return word instanceof Double number ? number : Double.NaN;
  }

  /** The fare before the discount for a shortest road distance, to six decimals. */
  public double fare(double directM) {
    return new Till(number(Rule.BASE_FARE), number(Rule.FARE_PER_KM), 0).fare(directM);
  }

  /** Every rule's key and text, in the order of {@link Rule}. */
  public Map<String, String> toMap() {
    Map<String, String> map = new LinkedHashMap<>();
    for (Rule rule : Rule.values()) {
      map.put(rule.key(), text(rule));
    }
    return Collections.unmodifiableMap(map);
  }

  /** The key and text of each rule that differs from its default. */
  public Map<String, String> changes() {
    Map<String, String> map = new LinkedHashMap<>(toMap());
    map.entrySet().removeAll(defaults().toMap().entrySet());
    return Collections.unmodifiableMap(map);
  }

  /** The value of the one rule that takes words of a type. */
  <W extends Enum<W>> W word(Class<W> type) {
    return type.cast(value(Rule.taking(type)));
  }

  /** Whether the one rule that takes a word has it. */
  <W extends Enum<W>> boolean has(W word) {
    return word(word.getDeclaringClass()).equals(word);
  }

  /** Whether a rule differs from its default. */
  boolean isChanged(Rule rule) {
    return !value(rule).equals(rule.standard);
  }

  /** Whether a rule was set, even if to its default. */
  boolean isGiven(Rule rule) {
    return given.containsKey(rule);
  }

  private Rules changed(Rule rule, Object value) {
    var copy = new EnumMap<>(given);
    copy.put(rule, value);
    return new Rules(copy);
  }

  private Object value(Rule rule) {
    Object value = given.get(rule);
    return value != null ? value : rule.standard;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rules rules
        && Arrays.stream(Rule.values()).allMatch(rule -> value(rule).equals(rules.value(rule)));
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = toMap().hashCode();
    }
    return hash;
  }

  @Override
  public String toString() {
    return "Rules" + toMap();
  }
}
