package org.farepool.city.internal.read.network;

import java.util.Objects;
import org.farepool.city.internal.read.common.Reading;
import org.farepool.city.internal.read.common.Unit;

/** Reads the car links of a MATSim network, version 1 or 2. Absent modes mean cars. */
final class Matsim {
  private Matsim() {}

  static void read(Xml xml, RawNetwork network, Reading reading) {
    Unit speedUnit = Objects.requireNonNullElse(reading.settings().unit(Unit.Kind.SPEED), Unit.MPS);
    network.speeds.expect(Unit.Kind.SPEED, speedUnit);
    reading
        .findings()
        .note(
            "A link's length is its length, and its speed its freespeed (%s)."
                .formatted(speedUnit));
    while (xml.nextChildOf(1)) {
      if (xml.name().equals("node")) {
        network.node(xml.required("id"), xml.number("x"), xml.number("y"), xml::error);
      } else if (xml.name().equals("link")) {
        String modes = xml.optional("modes");
        if (network.access.allows(modes.isEmpty() && xml.has("modes") ? "none" : modes, "")) {
          var measures =
              new Measures(
                  xml.optional("length").isEmpty() ? Double.NaN : xml.number("length"),
                  Double.NaN,
                  Measures.optional(xml.optional("freespeed")) * speedUnit.inSi,
                  Double.NaN);
          network.edge(xml.required("from"), xml.required("to"), measures, false, xml::error);
        }
      }
    }
  }
}
