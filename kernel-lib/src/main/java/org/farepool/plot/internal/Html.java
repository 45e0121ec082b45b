package org.farepool.plot.internal;

/** Keeps text from being read as HTML. */
public final class Html {
  private Html() {}

  /** Text made safe to stand in HTML, inside an attribute too. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
