package org.farepool.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.farepool.internal.Json;

/** A headless Chromium, driven by the few WebDriver calls that the check needs. */
final class Browser {
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .version(HttpClient.Version.HTTP_1_1)
          .build();

  private final String session;

  Browser(Server driver, Path chromium, Path profile) throws IOException, InterruptedException {
    String sessions =
        "http://127.0.0.1:" + driver.await("successfully on port (\\d+)").group(1) + "/session";
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--window-size=1300,1600",
                "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox");
    }
    var options =
        Map.of("goog:chromeOptions", Map.of("binary", chromium.toString(), "args", flags));
    Json created = send("POST", sessions, Map.of("capabilities", Map.of("alwaysMatch", options)));
    session = sessions + "/" + created.get("sessionId").text();
  }

  static HttpResponse<String> request(String method, String url, String body)
      throws IOException, InterruptedException {
    return HTTP.send(
        HttpRequest.newBuilder(URI.create(url))
            .method(method, BodyPublishers.ofString(body))
            .build(),
        BodyHandlers.ofString());
  }

  void open(String url) throws IOException, InterruptedException {
    send("POST", session + "/url", Map.of("url", url));
  }

  /** The value of a JavaScript expression. */
  Json evaluate(String expression) throws IOException, InterruptedException {
    return send(
        "POST",
        session + "/execute/sync",
        Map.of("script", "return " + expression, "args", List.of()));
  }

  /** Waits until a JavaScript expression is true. */
  void await(String expression) throws IOException, InterruptedException {
    for (int tries = 0; tries < 450; tries++) {
      if (evaluate("Boolean(" + expression + ")").bool()) {
        return;
      }
      Thread.sleep(200);
    }
    fail(
        "Never true: %s%nThe page says:%n%s",
        expression, evaluate("document.body.innerText").text());
  }

  /** Clicks an element with the mouse, once it is there. */
  void click(String selector) throws IOException, InterruptedException {
    send("POST", session + "/element/" + find(selector) + "/click", Map.of());
  }

  /** Drags with the mouse from the middle of an element, to the right by so many pixels. */
  void drag(String selector, int pixels) throws IOException, InterruptedException {
    var element = Map.of("element-6066-11e4-a52e-4f735466cecf", find(selector));
    var moves =
        List.of(
            Map.of("type", "pointerMove", "origin", element, "x", 0, "y", 0),
            Map.of("type", "pointerDown", "button", 0),
            Map.of("type", "pointerMove", "origin", element, "x", pixels, "y", 0),
            Map.of("type", "pointerUp", "button", 0));
    var mouse = Map.of("type", "pointer", "id", "mouse", "actions", moves);
    send("POST", session + "/actions", Map.of("actions", List.of(mouse)));
  }

  /** Presses keys together where the focus is, each given by its code in WebDriver. */
  void press(String... keys) throws IOException, InterruptedException {
    List<Map<String, String>> actions = new ArrayList<>();
    for (String type : List.of("keyDown", "keyUp")) {
      List.of(keys).forEach(key -> actions.add(Map.of("type", type, "value", key)));
    }
    var keyboard = Map.of("type", "key", "id", "keyboard", "actions", actions);
    send("POST", session + "/actions", Map.of("actions", List.of(keyboard)));
  }

  /** What the window shows, as PNG. */
  byte[] screenshot() throws IOException, InterruptedException {
    return Base64.getDecoder().decode(send("GET", session + "/screenshot", Map.of()).text());
  }

  private String find(String selector) throws IOException, InterruptedException {
    String element = "document.querySelector(" + Json.write(selector) + ")";
    await(element);
    return evaluate(element).fields().values().iterator().next().text();
  }

  void quit() throws IOException, InterruptedException {
    send("DELETE", session, Map.of());
  }

  private static Json send(String method, String url, Map<String, ?> body)
      throws IOException, InterruptedException {
    HttpResponse<String> response = request(method, url, Json.write(body));
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return Json.parse(response.body(), url).fields().get("value");
  }
}
