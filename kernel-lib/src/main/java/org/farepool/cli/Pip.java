package org.farepool.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** How pip is asked to fill farepool's environment, and what its failures mean. */
final class Pip {
  private static final Pattern FULL_DISK = Pattern.compile("No space left|Disk quota exceeded");
  private static final Pattern UNTRUSTED = Pattern.compile("CERTIFICATE_VERIFY_FAILED");
  private static final Pattern OFFLINE =
      Pattern.compile(
          "NewConnectionError|NameResolutionError|ConnectTimeoutError|ReadTimeoutError|ProxyError"
              + "|IncompleteRead|incomplete-download");

  private Pip() {}

  /**
   * Python's arguments. A user's pip settings still choose the index, proxy and certificates, but
   * not where the packages go. The lock names every package, so nothing is left to resolve.
   */
  static List<String> install(Path lock) {
    return List.of(
        "-m",
        "pip",
        "install",
        "-q",
        "--no-user",
        "--target=",
        "--no-deps",
        "--no-compile",
        "--disable-pip-version-check",
        "-r",
        lock.toString());
  }

  /** The remedy for an installation that printed this and failed. */
  static String remedy(String printed) {
    if (FULL_DISK.matcher(printed).find()) {
      return "The disk is full. Free about 500 MB, or set FAREPOOL_JUPYTER to a folder elsewhere.";
    }
    if (UNTRUSTED.matcher(printed).find()) {
      return "It does not trust the package index's certificate. Set PIP_CERT to your network's"
          + " certificate file.";
    }
    if (OFFLINE.matcher(printed).find()) {
      return "It could not reach the package index. The first start needs the network; run the"
          + " command again when it is back.";
    }
    return "It follows your own pip settings, which 'python3 -m pip config list' shows.";
  }
}
