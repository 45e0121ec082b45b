package org.farepool.internal;

import java.util.Locale;

/** Compares the names of fields, columns and flags however they are spelt. */
public final class Names {
  private Names() {}

  /** A name as it is compared: in lower case, with only its letters and digits. */
  public static String key(String name) {
    var key = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (Character.isLetterOrDigit(name.charAt(i))) {
        key.append(name.charAt(i));
      }
    }
    return key.toString().toLowerCase(Locale.ROOT);
  }
}
