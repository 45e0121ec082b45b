package org.farepool.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Reads and writes numbers the same way in every locale and Java release. */
public final class Numbers {
  private static final int EXACT_DIGITS = 15;
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  private Numbers() {}

  /** A finite number with a decimal point and perhaps an exponent; NaN for any other text. */
  public static double parse(String text) {
    int length = text.length();
    boolean negative = length > 0 && text.charAt(0) == '-';
    long digits = 0;
    int count = 0;
    long scale = 0;
    for (int i = negative ? 1 : 0; i < length; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9' && count < EXACT_DIGITS) {
        digits = 10 * digits + (c - '0');
        scale *= 10;
        count++;
      } else if (c == '.' && scale == 0) {
        scale = 1;
      } else {
        double value = PLAIN.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
      }
    }
    // Both operands are exact, so the quotient is rounded as Double.parseDouble rounds it.
    double value = count == 0 ? Double.NaN : (double) digits / (double) Math.max(1, scale);
    return negative ? -value : value;
  }

  /** The shortest text that reads back as the same number, with no exponent. */
  public static String shortest(double value) {
    String text = NumberOutput.toString(value, true);
    return Double.isFinite(value)
        ? new BigDecimal(text).stripTrailingZeros().toPlainString()
        : text;
  }

  /** A number rounded to a count of decimals, all of them written. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        : Double.toString(value);
  }

  /** Rounded to the millionths in which a log keeps money, and never −0. */
  public static double sixDecimals(double value) {
    return Math.rint(value * 1e6) / 1e6 + 0.0;
  }
}
