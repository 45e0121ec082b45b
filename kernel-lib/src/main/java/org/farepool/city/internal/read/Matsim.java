package org.farepool.city.internal.read;

import java.util.regex.Pattern;

/** Reads the car links of a MATSim network, version 1 or 2. A link with no modes is for cars. */
final class Matsim {
  private static final Pattern CAR = Pattern.compile("(?i)(^|,)\\s*car\\s*(,|$)");

  private Matsim() {}

  static void read(Xml xml, RawNetwork network, Findings findings) {
    int others = 0;
    while (xml.nextChildOf(1)) {
      if (xml.name().equals("node")) {
        network.node(xml.required("id"), xml.number("x"), xml.number("y"), xml::error);
      } else if (xml.name().equals("link")) {
        String modes = xml.optional("modes");
        if (modes.isEmpty() || CAR.matcher(modes).find()) {
          double lengthM = xml.optional("length").isEmpty() ? Double.NaN : xml.number("length");
          network.edge(xml.required("from"), xml.required("to"), lengthM, false, xml::error);
        } else {
          others++;
        }
      }
    }
    if (others > 0) {
      findings.note("%s links are not for cars, and were left out.".formatted(others));
    }
  }
}
