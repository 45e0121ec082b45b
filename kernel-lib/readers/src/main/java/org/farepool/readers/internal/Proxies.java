package org.farepool.readers.internal;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.jspecify.annotations.Nullable;

/** Connects through the proxy that the environment names, unless Java has been given its own. */
record Proxies(Map<String, String> environment) {
  HttpURLConnection open(URI address) throws IOException {
    URI proxy = proxy(address);
    if (proxy == null) {
      return (HttpURLConnection) address.toURL().openConnection();
    }
    var place = InetSocketAddress.createUnresolved(proxy.getHost(), port(proxy));
    return (HttpURLConnection) address.toURL().openConnection(new Proxy(Proxy.Type.HTTP, place));
  }

  /** A sentence about the way to an address, for a failure. It never holds a password. */
  String describe(URI address) {
    URI proxy = proxy(address);
    String own = System.getProperty(address.getScheme() + ".proxyHost", "");
    if (proxy == null) {
      return own.isEmpty()
          ? "No proxy was used; if you need one, set %s.".formatted(variable(address))
          : "Java is set to use the proxy %s.".formatted(own);
    }
    return "The proxy was %s:%s, from %s; NO_PROXY lists the hosts that need none.%s"
        .formatted(
            proxy.getHost(),
            port(proxy),
            variable(address),
            proxy.getUserInfo() == null ? "" : " A password for it is not sent.");
  }

  /** A plain mirror on this computer needs no proxy. */
  private @Nullable URI proxy(URI address) {
    String host = String.valueOf(address.getHost()).toLowerCase(Locale.ROOT);
    String given = value(variable(address));
    if (given.isEmpty()
        || System.getProperty(address.getScheme() + ".proxyHost") != null
        || address.toString().matches("(?i)http://(localhost|127[\\d.]+|\\[::1])([:/].*)?")
        || Stream.of(value("NO_PROXY").toLowerCase(Locale.ROOT).split("[,\\s]+", -1))
            .map(entry -> entry.replaceFirst("^\\*?\\.", "").replace(":" + port(address), ""))
            .anyMatch(entry -> entry.equals("*") || ("." + host).endsWith("." + entry))) {
      return null;
    }
    try {
      var proxy = new URI(given.contains("://") ? given : "http://" + given);
      if ("http".equalsIgnoreCase(proxy.getScheme())
          && proxy.getHost() != null
          && proxy.getPort() <= 0xffff) {
        return proxy;
      }
    } catch (URISyntaxException e) {
      // Its message would show the password, so it is refused below without it.
    }
    throw new InputException(
        "%s names no proxy that can be used. Give one such as http://host:3128."
            .formatted(variable(address)));
  }

  private String value(String name) {
    String lower = environment.getOrDefault(name.toLowerCase(Locale.ROOT), "").strip();
    return lower.isEmpty() ? environment.getOrDefault(name, "").strip() : lower;
  }

  private static String variable(URI address) {
    return "https".equalsIgnoreCase(address.getScheme()) ? "HTTPS_PROXY" : "HTTP_PROXY";
  }

  private static int port(URI address) {
    int usual = "https".equalsIgnoreCase(address.getScheme()) ? 443 : 80;
    return address.getPort() < 0 ? usual : address.getPort();
  }
}
