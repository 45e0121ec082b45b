package org.farepool.notebook.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.farepool.plot.internal.Html;

/** One output of a cell: its forms, and what describes them, each under its media type. */
public record Display(Map<String, Object> data, Map<String, Object> metadata) {
  /** HTML, with plain text for a reader that shows none. */
  public static Display html(String html, String text) {
    return new Display(Map.of("text/html", html, "text/plain", text), Map.of());
  }

  /** Plain text. */
  public static Display text(String text) {
    return new Display(Map.of("text/plain", text), Map.of());
  }

  /** Several outputs of HTML or plain text as one. */
  public static Display join(List<Display> parts) {
    return html(
        parts.stream().map(Display::asHtml).collect(Collectors.joining("\n")),
        parts.stream().map(Display::asText).collect(Collectors.joining("\n\n")));
  }

  /** A copy with one more form. */
  public Display with(String type, Object form) {
    Map<String, Object> forms = new HashMap<>(data);
    forms.put(type, form);
    return new Display(forms, metadata);
  }

  /** The form for a reader that shows only text. */
  public String asText() {
    return String.valueOf(data.get("text/plain"));
  }

  /** The HTML, or the plain text as a paragraph that Jupyter does not search for formulas. */
  public String asHtml() {
    Object html = data.get("text/html");
    return html != null
        ? html.toString()
        : "<p class=\"tex2jax_ignore mathjax_ignore\">"
            + Html.escape(asText()).replace("\n", "<br>")
            + "</p>";
  }
}
