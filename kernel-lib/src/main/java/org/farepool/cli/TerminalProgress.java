package org.farepool.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.farepool.Progress;
import org.farepool.internal.work.Pace;

/** Progress as one line that is redrawn on a terminal, and as an occasional new line in a log. */
final class TerminalProgress implements Progress {
  private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(250);
  private static final long LOG_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final PrintWriter err;
  private final boolean redraw;
  private final LongSupplier clockNanos;
  private final Pace pace = new Pace();
  private long shownAtNanos;
  private int shownWidth;

  TerminalProgress(PrintWriter err, boolean redraw, LongSupplier clockNanos) {
    this.err = err;
    this.redraw = redraw;
    this.clockNanos = clockNanos;
    this.shownAtNanos = clockNanos.getAsLong();
  }

  static Progress on(PrintWriter err) {
    return new TerminalProgress(err, isTerminal(), System::nanoTime);
  }

  @Override
  public synchronized void update(String task, long done, long total) {
    long now = clockNanos.getAsLong();
    pace.note(task, done, now);
    boolean finished = done >= total;
    boolean due = now - shownAtNanos >= (redraw ? REDRAW_NANOS : LOG_NANOS);
    if (finished ? shownWidth == 0 : !due) {
      return;
    }
    long percent = finished ? 100 : 100 * done / total;
    String line =
        "%s: %s%% (%s of %s)%s".formatted(task, percent, done, total, pace.timeLeft(total));
    if (redraw) {
      err.print("\r" + line + " ".repeat(Math.max(0, shownWidth - line.length())));
    } else {
      err.print(line);
    }
    if (finished || !redraw) {
      err.println();
    }
    err.flush();
    shownAtNanos = now;
    shownWidth = finished ? 0 : line.length();
  }

  /** Some Java versions have a console even when redirected, and say so in a newer method. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    Console console = System.console();
    if (console == null) {
      return false;
    }
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }
}
