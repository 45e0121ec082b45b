package org.farepool.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import org.farepool.InputException;
import org.jspecify.annotations.Nullable;

/** Opens text as people save it: packed or not, in Unicode, Windows-1252 or GBK. */
public final class TextFiles {
  /** The longest text that is read into memory whole. */
  public static final int MAX_WHOLE_CHARS = 64 << 20;

  private TextFiles() {}

  /** Streams a file's text. */
  public static TextReader open(Path file) {
    return open(file, null, bytes -> {});
  }

  /** Streams a file's text in a stated encoding, telling how many bytes have been consumed. */
  public static TextReader open(Path file, @Nullable Charset encoding, LongConsumer consumed) {
    try {
      return new TextReader(InputFiles.open(file, consumed), encoding);
    } catch (IOException e) {
      throw InputFiles.failure(file, e);
    }
  }

  /** A file's whole text. */
  public static String read(Path file) {
    try (Reader reader = open(file)) {
      String text = take(reader, MAX_WHOLE_CHARS + 1);
      if (text.length() > MAX_WHOLE_CHARS) {
        throw new InputException(
            "%s is over the limit of %s MB for this kind of file. Is it the right file?"
                .formatted(file, MAX_WHOLE_CHARS >> 20));
      }
      return text;
    } catch (IOException e) {
      throw InputFiles.failure(file, e);
    }
  }

  /** The text of a file of the bundled data folder, such as {@code paper/table3.csv}. */
  public static String bundled(String name) {
    try (InputStream in = TextFiles.class.getResourceAsStream("/org/farepool/data/" + name)) {
      if (in == null) {
        throw new IllegalStateException("The jar lacks data/" + name + ". Build it again.");
      }
      return take(new TextReader(new BufferedInputStream(in), null), MAX_WHOLE_CHARS);
    } catch (IOException e) {
      throw InputFiles.failure(Path.of(name), e);
    }
  }

  /** The next characters of a reader: as many as asked, or all that are left. */
  public static String take(Reader reader, int count) throws IOException {
    var text = new StringBuilder();
    char[] buffer = new char[8192];
    while (text.length() < count) {
      int read = reader.read(buffer, 0, Math.min(buffer.length, count - text.length()));
      if (read < 0) {
        break;
      }
      text.append(buffer, 0, read);
    }
    return text.toString();
  }

  /** A user's value as a message shows it: quoted, on one line, and cut when long. */
  public static String quote(String value) {
    String shown = value.length() > 100 ? value.substring(0, 100) + "..." : value;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }
}
