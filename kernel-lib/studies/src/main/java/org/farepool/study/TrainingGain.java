package org.farepool.study;

import java.util.LinkedHashMap;
import java.util.Map;
import org.farepool.internal.MeanInterval;

/**
 * What a {@link TrainingCheck} found. Each half-width is that of a 95% interval.
 *
 * @param rule the best simple rule, which ran with the route matching and the flow repositioning
 * @param difference the policy's profit per vehicle less the rule's
 * @param percent that in percent of the rule's profit; NaN if the rule earns nearly nothing
 * @param unseenDays how many days were judged; 0 if there was only a day that it trained on
 * @param seeds how many ran on each day
 */
public record TrainingGain(
    String rule,
    double difference,
    double differenceHalfWidth,
    double percent,
    double percentHalfWidth,
    int unseenDays,
    int seeds,
    boolean synthetic) {
  /** Whether the whole interval lies above 0, in money and in percent. */
  public boolean isClear() {
    return difference > differenceHalfWidth && !(percent <= percentHalfWidth);
  }

  /** The fields as {@code farepool train --json} prints them. */
  public Map<String, Object> toMap() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("rule", rule);
    fields.put("difference", difference);
    fields.put("differenceHalfWidth", differenceHalfWidth);
    fields.put("percent", percent);
    fields.put("percentHalfWidth", percentHalfWidth);
    fields.put("clear", isClear());
    fields.put("unseenDays", unseenDays);
    fields.put("seeds", seeds);
    fields.put("synthetic", synthetic);
    fields.put("text", toString());
    return fields;
  }

  @Override
  public String toString() {
    String money = new MeanInterval(difference, differenceHalfWidth).text("%+.2f") + " per vehicle";
    String share = new MeanInterval(percent, percentHalfWidth).text("%+.1f");
    String over =
        switch (unseenDays) {
          case 0 ->
              seeds
                  + " other seeds of a day that it trained on, since there are no other days. That flatters it";
          case 1 -> seeds + " seeds of one day that it did not train on";
          default -> unseenDays + " days that it did not train on";
        };
    String verdict =
        difference <= 0
            ? "The policy gains nothing over that rule. Use the rule, or train for longer."
            : isClear()
                ? "The policy beats that rule."
                : "The interval includes 0, so the policy may gain nothing over that rule.";
    return ("The best simple rule is %s, with the route matching and the flow repositioning.\n"
            + "The policy's profit%s differs from it by %s, a 95%% interval over %s.\n%s")
        .formatted(
            rule,
            synthetic ? " in this synthetic city" : "",
            share.isEmpty() ? money : share + "% (" + money + ")",
            over,
            verdict);
  }
}
