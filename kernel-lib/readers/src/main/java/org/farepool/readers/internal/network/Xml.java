package org.farepool.readers.internal.network;

import java.io.BufferedInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.MissingResourceException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.farepool.InputException;
import org.farepool.internal.InputFiles;
import org.farepool.internal.Numbers;
import org.farepool.internal.TextFiles;
import org.farepool.internal.TextReader;
import org.farepool.readers.internal.common.Reading;

/** A streaming cursor over XML elements that never loads a DTD or an entity. */
final class Xml implements AutoCloseable {
  static final int MAX_DEPTH = 64;
  static final int MAX_TOKEN_CHARS = 16 << 20;

  private static final int MAX_TEXT_CHARS = 10_000;
  private static final Pattern ENCODING =
      Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"'](?!(?i)utf)([A-Za-z][\\w.-]*)");

  private final Path file;
  private final Reader text;
  private final XMLStreamReader parser;
  private int depth;
  private long charsInToken;
  private boolean exhausted;

  /** Opens a file and moves to its root element. */
  Xml(Path file, Reading reading) {
    this.file = file;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // With no DTD only the likes of &amp; remain, which newer JDKs would count against a low limit.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    text = decode(file, reading);
    try {
      parser = factory.createXMLStreamReader(new Metered(text));
      nextChildOf(0);
    } catch (XMLStreamException e) {
      close();
      throw malformed(e);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** How deep the current element lies; the root is at 1. */
  int depth() {
    return depth;
  }

  /** Moves to the next element anywhere inside the one at a depth; false at that one's end. */
  boolean nextChildOf(int parentDepth) {
    while (depth >= parentDepth) {
      int event = advance();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_DOCUMENT) {
        break;
      }
    }
    return false;
  }

  String name() {
    return parser.getLocalName();
  }

  /** An attribute of the current element; empty if it has none. */
  String optional(String attribute) {
    String value = parser.getAttributeValue(null, attribute);
    return value == null ? "" : value.strip();
  }

  List<String> attributes() {
    return IntStream.range(0, parser.getAttributeCount())
        .mapToObj(parser::getAttributeLocalName)
        .toList();
  }

  boolean has(String attribute) {
    return parser.getAttributeValue(null, attribute) != null;
  }

  String required(String attribute) {
    String value = optional(attribute);
    if (value.isEmpty()) {
      throw error("<%s> has no %s. Export the network again.".formatted(name(), attribute));
    }
    return value;
  }

  double number(String attribute) {
    return number(attribute, required(attribute));
  }

  double number(String what, String value) {
    double number = Numbers.parse(value);
    if (Double.isNaN(number)) {
      throw error(
          "%s is %s. Give a number with a decimal point.".formatted(what, TextFiles.quote(value)));
    }
    return number;
  }

  /** The start of the current element's text, moving to its end. */
  String content() {
    var content = new StringBuilder();
    for (int own = depth; depth >= own; ) {
      advance();
      if (parser.isCharacters() && content.length() < MAX_TEXT_CHARS) {
        content.append(parser.getText());
      }
    }
    return content.toString().strip();
  }

  InputException error(String problem) {
    int line = parser.getLocation().getLineNumber();
    return new InputException("%s, line %s: %s".formatted(file, line, problem));
  }

  @Override
  public void close() {
    InputFiles.close(text);
  }

  private int advance() {
    int event;
    try {
      event = parser.next();
    } catch (XMLStreamException e) {
      throw malformed(e);
    } catch (MissingResourceException e) { // The JDK lacks its own message for a damaged DOCTYPE.
      throw error("the DOCTYPE is damaged. Remove it, or export the network again.");
    }
    charsInToken = 0;
    depth += event == XMLStreamConstants.START_ELEMENT ? 1 : 0;
    depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
    if (depth > MAX_DEPTH) {
      throw error(
          "elements are nested over %s deep, the limit. Is it a network?".formatted(MAX_DEPTH));
    }
    return event;
  }

  private InputException malformed(XMLStreamException e) {
    int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
    String detail = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
    return new InputException(
        exhausted
            ? "%s is truncated: the XML breaks off at line %s. Download it again."
                .formatted(file, line)
            : "%s, line %s: the XML is damaged (%s). Mend it or export it again."
                .formatted(file, line, TextFiles.quote(detail)),
        e);
  }

  /** Decodes as declared, but judges "UTF-8" for itself, as editors leave that claim unchanged. */
  private static Reader decode(Path file, Reading reading) {
    BufferedInputStream in = InputFiles.open(file, reading.meter(file));
    try {
      Matcher declared = ENCODING.matcher(InputFiles.head(in, 200));
      Charset encoding = reading.settings().encoding;
      if (encoding == null && declared.lookingAt() && Charset.isSupported(declared.group(1))) {
        encoding = Charset.forName(declared.group(1));
      }
      var reader = new PushbackReader(new TextReader(in, encoding), 1024);
      reader.unread(TextFiles.take(reader, 1024).stripLeading().toCharArray());
      return reader;
    } catch (IOException e) {
      throw InputFiles.failure(file, e);
    }
  }

  /** Refuses a tag or comment that the parser would otherwise buffer without bound. */
  private final class Metered extends FilterReader {
    Metered(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
      int count = super.read(chars, offset, length);
      exhausted = count < 0;
      charsInToken += count;
      if (charsInToken > MAX_TOKEN_CHARS) {
        throw new InputException(
            "%s has a tag or comment over the limit of %s MB. Is it a network?"
                .formatted(file, MAX_TOKEN_CHARS >> 20));
      }
      return count;
    }
  }
}
