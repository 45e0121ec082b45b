package org.farepool.notebook.internal;

import java.util.Map;

/** One output of a cell: its forms, and what describes them, each under its media type. */
public record Display(Map<String, String> data, Map<String, Object> metadata) {
  /** HTML, with plain text for a reader that shows none. */
  public static Display html(String html, String text) {
    return new Display(Map.of("text/html", html, "text/plain", text), Map.of());
  }

  /** Text made safe to stand in HTML, inside an attribute too. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
