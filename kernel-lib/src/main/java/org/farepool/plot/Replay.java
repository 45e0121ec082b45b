package org.farepool.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.farepool.Progress;
import org.farepool.city.City;
import org.farepool.internal.AtomicFiles;
import org.farepool.plot.internal.Html;
import org.farepool.simulation.Run;

/**
 * A run played on its map: vehicles by load with their routes, and riders who wait, decline, get no
 * offer or give up. Solo riders and their vehicles have a colour of their own. A notebook shows it
 * in a cell, and {@link #save} writes one HTML file that needs no network.
 *
 * <p>It stays under 2 MB. A larger run shows only every second, third or later vehicle and rider,
 * and its {@link #notes} say so. Where scripts do not run, as in an untrusted notebook, a picture
 * of the middle of the run shows instead.
 */
public final class Replay {
  private static final int MAX_BYTES = 1_950_000;

  /** About what fits, which spares a large run the first attempts. */
  private static final int RIDERS_THAT_FIT = 40_000;

  private final String title;
  private final List<String> notes;
  private final String fragment;

  private Replay(String title, List<String> notes, String fragment) {
    this.title = title;
    this.notes = List.copyOf(notes);
    this.fragment = fragment;
  }

  /** The replay of a run on the city where it ran. */
  public static Replay of(Run run, City city) {
    return of(run, city, Progress.standard());
  }

  /** The same, reporting its progress here. */
  public static Replay of(Run run, City city, Progress progress) {
    return of(run, city, progress, MAX_BYTES);
  }

  static Replay of(Run run, City city, Progress progress, int maxBytes) {
    var tracks = new Tracks(city, run);
    var data = new ReplayData(tracks, progress);
    double middle = Tracks.middleSeconds(run);
    byte[] poster = Figures.png(new FleetFrames(tracks, data.background()).at(middle));
    int every = 1 + run.log().size() / RIDERS_THAT_FIT;
    while (true) {
      List<String> notes = data.notes(every);
      String html = fragment(tracks.title(), notes, poster, data.packed(every, middle));
      int bytes = html.getBytes(UTF_8).length;
      if (bytes <= maxBytes || every > run.log().size() + run.vehicles()) {
        return new Replay(tracks.title(), notes, html);
      }
      every = (int) Math.ceil(1.1 * every * bytes / maxBytes);
    }
  }

  /** What the replay leaves out, as sentences that it also shows; usually nothing. */
  public List<String> notes() {
    return notes;
  }

  /** The player as one HTML element, to put in a page. */
  public String html() {
    return fragment;
  }

  /** Writes the player as a whole page. */
  public void save(Path file) {
    AtomicFiles.write(
        file,
        """
        <!doctype html>
        <html lang="en"><head><meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="icon" href="data:,"><title>%s</title></head>
        <body>%s</body></html>
        """
            .formatted(Html.escape(toString()), fragment));
  }

  @Override
  public String toString() {
    return "Replay of " + title;
  }

  private static String fragment(String title, List<String> notes, byte[] poster, byte[] data) {
    Base64.Encoder base64 = Base64.getEncoder();
    return """
        <div class="farepool-replay tex2jax_ignore mathjax_ignore">
        <div class="poster"><img width="560" alt="%s" src="data:image/png;base64,%s">
        <p>A still of the replay. To play it in a notebook, run its cell or trust the notebook.</p></div>
        <p>%s</p>
        <script>(%s)("%s");</script>
        </div>"""
        .formatted(
            Html.escape(title),
            base64.encodeToString(poster),
            Html.escape(String.join(" ", notes)),
            player(),
            base64.encodeToString(data));
  }

  private static String player() {
    try (InputStream in = Objects.requireNonNull(Replay.class.getResourceAsStream("replay.js"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
