package org.farepool.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decodes text in the encoding that it marks or shows. Unmarked text passes as ASCII up to its
 * first other byte, however late that comes; the bytes from there on decide between UTF-8, GBK and
 * Windows-1252.
 */
public final class TextReader extends Reader {
  private static final int SAMPLE_BYTES = 1 << 16;

  private final BufferedInputStream in;
  private final byte[] buffer = new byte[SAMPLE_BYTES];
  private @Nullable Reader decoder;
  private @Nullable Charset guessed;

  /** Decodes a stream. A byte-order mark overrules the stated encoding. */
  public TextReader(BufferedInputStream in, @Nullable Charset stated) throws IOException {
    this.in = in;
    Charset marked = marked(in);
    Charset known = marked != null ? marked : stated;
    decoder = known == null ? null : new InputStreamReader(in, known);
  }

  /** The legacy encoding that the text read so far was taken to have, if it is not Unicode. */
  public Optional<Charset> guessedEncoding() {
    return Optional.ofNullable(guessed);
  }

  @Override
  public int read(char[] chars, int offset, int length) throws IOException {
    if (decoder != null) {
      return decoder.read(chars, offset, length);
    }
    int count = in.read(buffer, 0, Math.min(length, buffer.length));
    for (int i = 0; i < count; i++) {
      if (buffer[i] < 0) {
        Reader rest = decodeFrom(i, count);
        decoder = rest;
        return i > 0 ? i : rest.read(chars, offset, length);
      }
      chars[offset + i] = (char) buffer[i];
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private Reader decodeFrom(int start, int end) throws IOException {
    System.arraycopy(buffer, start, buffer, 0, end - start);
    int count = end - start;
    count += in.readNBytes(buffer, count, buffer.length - count);
    Charset charset = UTF_8;
    var sample = ByteBuffer.wrap(buffer, 0, count);
    boolean whole = count < buffer.length;
    if (UTF_8.newDecoder().decode(sample, CharBuffer.allocate(count), whole).isError()) {
      charset = Charset.forName(looksChinese(count) ? "GB18030" : "windows-1252");
      guessed = charset;
    }
    var rest = new SequenceInputStream(new ByteArrayInputStream(buffer, 0, count), in);
    return new InputStreamReader(rest, charset);
  }

  /** Common Chinese characters are two high bytes, where accented letters mostly stand alone. */
  private boolean looksChinese(int count) {
    int pairs = 0;
    int singles = 0;
    int at = 0;
    while (at < count) {
      boolean pair = buffer[at] < 0 && at + 1 < count && buffer[at + 1] < 0;
      pairs += pair ? 1 : 0;
      singles += buffer[at] < 0 && !pair ? 1 : 0;
      at += pair ? 2 : 1;
    }
    return pairs > 4 * singles;
  }

  private static @Nullable Charset marked(BufferedInputStream in) throws IOException {
    String head = InputFiles.head(in, 4);
    if (head.length() == 4 && (head.endsWith("\0\0") || head.startsWith("\0\0"))) {
      return Charset.forName(head.startsWith("\0\0") ? "UTF-32BE" : "UTF-32LE");
    }
    for (Charset charset : new Charset[] {UTF_8, UTF_16LE, UTF_16BE}) {
      String mark = new String("\ufeff".getBytes(charset), ISO_8859_1);
      if (head.startsWith(mark)) {
        in.skipNBytes(mark.length());
        return charset;
      }
    }
    if (head.length() == 4 && head.charAt(1) == 0 && head.charAt(3) == 0) {
      return UTF_16LE;
    }
    return head.length() == 4 && head.charAt(0) == 0 && head.charAt(2) == 0 ? UTF_16BE : null;
  }
}
