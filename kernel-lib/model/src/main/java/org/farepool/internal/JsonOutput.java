package org.farepool.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Writes plain Java values as JSON, with the same bytes on every machine. */
final class JsonOutput {
  private JsonOutput() {}

  static String text(JsonFactory factory, @Nullable Object value, boolean indented) {
    var text = new StringWriter();
    try (JsonGenerator out = factory.createGenerator(text)) {
      if (indented) {
        var separators =
            Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER);
        out.setPrettyPrinter(
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(new DefaultIndenter("  ", "\n")));
      }
      write(out, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
    if (value == null || (value instanceof Number n && !Double.isFinite(n.doubleValue()))) {
      out.writeNull();
    } else if (value instanceof Double number) {
      out.writeNumber(NumberOutput.toString(number, true));
    } else if (value instanceof Number number) {
      out.writeNumber(number.toString());
    } else if (value instanceof Boolean truth) {
      out.writeBoolean(truth);
    } else if (value instanceof Map<?, ?> map) {
      writeObject(out, map);
    } else if (value instanceof Collection<?> items) {
      write(out, items.toArray());
    } else if (value.getClass().isArray()) {
      out.writeStartArray();
      for (int i = 0; i < Array.getLength(value); i++) {
        write(out, Array.get(value, i));
      }
      out.writeEndArray();
    } else {
      out.writeString(value.toString());
    }
  }

  private static void writeObject(JsonGenerator out, Map<?, ?> map) throws IOException {
    List<Object> keys = new ArrayList<>(map.keySet());
    if (!(map instanceof LinkedHashMap || map instanceof SortedMap)) {
      keys.sort(Comparator.comparing(String::valueOf));
    }
    out.writeStartObject();
    for (Object key : keys) {
      out.writeFieldName(String.valueOf(key));
      write(out, map.get(key));
    }
    out.writeEndObject();
  }
}
