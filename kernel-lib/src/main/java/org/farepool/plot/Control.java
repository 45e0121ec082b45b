package org.farepool.plot;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.city.City;
import org.farepool.internal.Numbers;
import org.farepool.simulation.Policy;

/**
 * The slider or one menu of a {@link Slider}.
 *
 * @param names its values as text
 * @param step the distance between a slider's numbers, or 0 for a menu
 * @param start the index of the value that shows first
 */
record Control(String label, List<String> names, double step, int start) {
  static Control range(String label, List<Double> values, double step) {
    return new Control(label, namesOf(values), step, values.size() / 2);
  }

  static Control menu(String label, List<?> choices) {
    return new Control(label, namesOf(choices), 0, 0);
  }

  Control at(Object value) {
    int index = names.indexOf(nameOf(value));
    if (index < 0) {
      throw new InputException(
          "%s has no value %s. Choose from %s.".formatted(label, value, String.join(", ", names)));
    }
    return new Control(label, names, step, index);
  }

  /** The Vega-Lite parameter. A slider's value is its number, and a menu's is an index. */
  Map<String, Object> parameter(String name) {
    if (step == 0) {
      List<Integer> indexes = IntStream.range(0, names.size()).boxed().toList();
      var menu =
          Map.of("input", "select", "name", label + " ", "options", indexes, "labels", names);
      return Map.of("name", name, "value", start, "bind", menu);
    }
    double last = number(names.size() - 1);
    var slider =
        Map.of("input", "range", "name", label + " ", "min", number(0), "max", last, "step", step);
    return Map.of("name", name, "value", number(start), "bind", slider);
  }

  /** The Vega expression for the index of the parameter's value. */
  String index(String name) {
    return step == 0 ? name : "round((%s - (%s)) / %s)".formatted(name, number(0), step);
  }

  private double number(int index) {
    return Double.parseDouble(names.get(index));
  }

  private static List<String> namesOf(List<?> values) {
    return values.stream().map(Control::nameOf).toList();
  }

  private static String nameOf(Object value) {
    if (value instanceof City city) {
      return Streets.label(city);
    }
    if (value instanceof Policy policy) {
      return policy.name();
    }
    return value instanceof Number number
        ? Numbers.shortest(number.doubleValue())
        : value.toString();
  }
}
