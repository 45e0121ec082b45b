package org.farepool.city;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A value in a bundled city's specification. */
record Specification(Map<String, Specification> fields, List<Specification> asList, String text) {
  static Specification parse(byte[] json) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      parser.nextToken();
      return read(parser);
    }
  }

  private static Specification read(JsonParser parser) throws IOException {
    var value = new Specification(new HashMap<>(), new ArrayList<>(), parser.getText());
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.getText();
        parser.nextToken();
        value.fields.put(name, read(parser));
      }
    } else if (parser.currentToken() == JsonToken.START_ARRAY) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        value.asList.add(read(parser));
      }
    }
    return value;
  }

  Specification get(String name) {
    return Objects.requireNonNull(fields.get(name), name);
  }

  double asDouble() {
    return Double.parseDouble(text);
  }

  int asInt() {
    return Integer.parseInt(text);
  }
}
