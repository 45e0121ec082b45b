package org.farepool.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.farepool.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value that knows its file and line, so that asking for the wrong kind gives the user a
 * full message. Field names match in any letter case; comments and trailing commas are allowed.
 */
public final class Json {
  /** The deepest nesting. */
  public static final int MAX_DEPTH = 64;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
          .build();

  private final String source;
  private final int line;
  private final String name;
  private final JsonToken kind;
  private final String text;
  private final List<Json> items;
  private final Map<String, Json> fields;

  private Json(JsonParser parser, String source, String name) throws IOException {
    this.source = source;
    this.name = name;
    line = parser.currentTokenLocation().getLineNr();
    kind = parser.currentToken();
    text = parser.getText();
    items = isList() ? new ArrayList<>() : List.of();
    fields = isObject() ? new LinkedHashMap<>() : Map.of();
    while (isList() && parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(new Json(parser, source, name));
    }
    while (isObject() && parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      parser.nextToken();
      var value = new Json(parser, source, key);
      if (fields.put(key, value) != null) {
        throw value.error("%s is given twice. Keep one.".formatted(TextFiles.quote(key)));
      }
    }
  }

  /** Reads a file, however it was saved. */
  public static Json read(Path file) {
    return parse(TextFiles.read(file), file.toString());
  }

  /** Parses text; messages call it {@code source}. */
  public static Json parse(String text, String source) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      if (parser.nextToken() == null) {
        throw new InputException(source + " is empty. It should hold JSON.");
      }
      var root = new Json(parser, source, "the file");
      if (parser.nextToken() != null) {
        throw new InputException(
            "%s, line %s: more follows the end of the JSON. Keep one value in a file."
                .formatted(source, parser.currentTokenLocation().getLineNr()));
      }
      return root;

    } catch (StreamConstraintsException e) {
      throw new InputException(
          "%s is nested over %s deep or holds a huge value. Is it the right file?"
              .formatted(source, MAX_DEPTH),
          e);
    } catch (JsonProcessingException e) {
      // Jackson has no exception of its own for an end that falls between two entries.
      if (e instanceof JsonEOFException || problem(e).startsWith("Unexpected end-of-input")) {
        throw new InputException(
            source + " ends too early. Is it truncated, or a bracket open?", e);
      }
      throw new InputException(
          "%s, line %s: not valid JSON. %s."
              .formatted(
                  source, e.getLocation() == null ? 1 : e.getLocation().getLineNr(), problem(e)),
          e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The parser's complaint, without its advice to programmers. */
  private static String problem(JsonProcessingException e) {
    return e.getOriginalMessage()
        .replaceAll(
            "(?s)^Non-standard token '(.*?)'.*",
            "$1 is not a number that JSON allows. Give a finite number")
        .replaceAll("(?s) \\((for|start marker).*|\\p{Cc}", "")
        .replaceAll(
            "(?is)[:;,]? \\(?(enable|consider enabling|not recognized as one since) .*Feature.*",
            "");
  }

  /**
   * Writes maps, collections, arrays, text, numbers and booleans on one line. Linked and sorted
   * maps keep their order and others are sorted; null and numbers that are not finite become null.
   */
  public static String write(@Nullable Object value) {
    return JsonOutput.text(FACTORY, value, false);
  }

  /** As {@link #write}, indented and with a final line feed, for a file. */
  public static String pretty(@Nullable Object value) {
    return JsonOutput.text(FACTORY, value, true) + "\n";
  }

  /** Whether this is an object. */
  public boolean isObject() {
    return kind == JsonToken.START_OBJECT;
  }

  /** Whether this is an array. */
  public boolean isList() {
    return kind == JsonToken.START_ARRAY;
  }

  /** Whether this is a string. */
  public boolean isText() {
    return kind == JsonToken.VALUE_STRING;
  }

  /** Whether this is null. */
  public boolean isNull() {
    return kind == JsonToken.VALUE_NULL;
  }

  /** An object's fields, in the order and spelling of the file. */
  public Map<String, Json> fields() {
    expect(isObject(), "an object in { }");
    return Collections.unmodifiableMap(fields);
  }

  /** The same, refusing two spellings of one name. */
  public Map<String, Json> distinctFields() {
    Map<String, String> seen = new HashMap<>();
    for (Json field : fields().values()) {
      String first = seen.put(Names.key(field.name), field.name);
      if (first != null) {
        throw field.error(
            "%s is given twice, once as %s. Keep one."
                .formatted(TextFiles.quote(first), TextFiles.quote(field.name)));
      }
    }
    return fields();
  }

  /** The text of each field of an object, in the file's order. */
  public Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    fields().forEach((name, value) -> texts.put(name, value.text()));
    return texts;
  }

  /** A field that may be absent or null. */
  public Optional<Json> find(String key) {
    Json found = fields().get(key);
    if (found == null) {
      String wanted = Names.key(key);
      for (Json field : fields.values()) {
        found = Names.key(field.name).equals(wanted) ? field : found;
      }
    }
    return Optional.ofNullable(found).filter(field -> !field.isNull());
  }

  /** A field that must be there. */
  public Json get(String key) {
    return find(key).orElseThrow(() -> error("\"%s\" is missing. Add it.".formatted(key)));
  }

  /** Refuses any other field, so that a misspelt one is not passed over. */
  public Json allowOnly(String... keys) {
    var unused = new ArrayList<>(Arrays.stream(keys).map(Names::key).toList());
    for (Json field : fields().values()) {
      if (!unused.remove(Names.key(field.name))) {
        throw field.error(
            "the field %s is unknown or repeated. Use: %s."
                .formatted(TextFiles.quote(field.name), String.join(", ", keys)));
      }
    }
    return this;
  }

  /** An array's items. */
  public List<Json> list() {
    expect(isList(), "a list in [ ]");
    return Collections.unmodifiableList(items);
  }

  /** A string, or a number or boolean as it was written. */
  public String text() {
    expect(kind.isScalarValue() && !isNull(), "text in quotes");
    return text;
  }

  /** A finite number, in quotes or not. */
  public double number() {
    double value = Numbers.parse(text.strip());
    expect(!Double.isNaN(value), "a number with a decimal point, such as 0.3");
    return value;
  }

  /** A whole number. */
  public long longValue() {
    double value = Numbers.parse(text.strip());
    expect(value == Math.rint(value) && Math.abs(value) <= 0x1p63, "a whole number");
    try {
      return value == 0 ? 0 : new BigDecimal(text.strip()).longValueExact();
    } catch (ArithmeticException e) {
      throw error("%s is %s. Give a smaller whole number.".formatted(name, TextFiles.quote(text)));
    }
  }

  /** A whole number that fits an int. */
  public int intValue() {
    long value = longValue();
    expect(value == (int) value, "a whole number below 2,147,483,648");
    return (int) value;
  }

  /** True or false. */
  public boolean bool() {
    expect(text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"), "true or false");
    return text.equalsIgnoreCase("true");
  }

  /** A refusal that names this value's file and line, then the problem and its remedy. */
  public InputException error(String problem) {
    return new InputException("%s, line %s: %s".formatted(source, line, problem));
  }

  private void expect(boolean holds, String wanted) {
    if (!holds) {
      String found = isObject() ? "an object" : isList() ? "a list" : TextFiles.quote(text);
      throw error("%s has %s. Give %s.".formatted(name, found, wanted));
    }
  }
}
