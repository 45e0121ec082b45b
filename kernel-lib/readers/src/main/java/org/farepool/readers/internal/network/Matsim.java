package org.farepool.readers.internal.network;

import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.farepool.readers.internal.common.ColumnRoles;
import org.farepool.readers.internal.common.Reading;
import org.farepool.readers.internal.common.Unit;

/** Reads the car links of a MATSim network, version 1 or 2. Absent modes mean cars. */
final class Matsim {
  private static final List<String> USED =
      List.of("id", "x", "y", "from", "to", "length", "freespeed", "modes");
  private static final int MAX_LISTED = 200;

  private Matsim() {}

  static void read(String fileName, Xml xml, RawNetwork network, Reading reading) {
    Unit speedUnit = Objects.requireNonNullElse(reading.settings().unit(Unit.Kind.SPEED), Unit.MPS);
    network.speeds.expect(speedUnit);
    reading.note(
        "A link's length is its length, and its speed its freespeed (%s).".formatted(speedUnit));
    var properties = new TreeSet<String>();
    while (xml.nextChildOf(1)) {
      if (properties.size() < MAX_LISTED
          && List.of("node", "link", "attribute").contains(xml.name())) {
        properties.addAll(
            xml.name().equals("attribute") ? List.of(xml.optional("name")) : xml.attributes());
      }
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
    USED.forEach(properties::remove);
    ColumnRoles.noteUnused(fileName, "properties", properties, reading.findings());
  }
}
