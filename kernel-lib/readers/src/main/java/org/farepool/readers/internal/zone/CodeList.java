package org.farepool.readers.internal.zone;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Proj4J's lists of coordinate systems, with the names that Proj4J itself passes over. */
final class CodeList {
  record Entry(String name, Map<String, String> parameters) {}

  private CodeList() {}

  static Entry find(String authority, String code) {
    return entries(authority, "<" + code + "> ")
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("The code is not known."));
  }

  /** The systems whose line holds a text. */
  static Stream<Entry> entries(String authority, String text) {
    String all = resource("/proj4/nad/" + authority.toLowerCase(Locale.ROOT));
    Stream.Builder<Entry> entries = Stream.builder();
    for (int at = all.indexOf(text); at >= 0; at = all.indexOf(text, at + 1)) {
      int line = all.lastIndexOf('\n', at);
      var parameters = new TreeMap<String, String>();
      for (String word : all.substring(line, all.indexOf("<>", at)).split("\\s+", -1)) {
        if (word.startsWith("+")) {
          String[] pair = word.substring(1).split("=", 2);
          parameters.put(pair[0], pair.length == 2 ? pair[1] : "");
        }
      }
      entries.add(
          new Entry(all.substring(all.lastIndexOf("# ", line) + 2, line).strip(), parameters));
    }
    return entries.build();
  }

  static String resource(String name) {
    try (InputStream in = CodeList.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
