package org.farepool.notebook.internal;

import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.farepool.Progress;
import org.farepool.internal.work.Pace;
import org.farepool.plot.internal.Html;
import org.jspecify.annotations.Nullable;

/**
 * The bar that {@link Progress#standard()} finds. It appears once work has taken a moment, updates
 * in place and goes when the work is done. Outside a kernel it does nothing.
 */
public final class ProgressBar implements Progress {
  private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  /** Lets {@code farepool notebooks} drop the bars, whose presence depends on the clock. */
  private static final Map<String, Object> MARK = Map.of("farepool", "progress");

  private final @Nullable Kernel kernel;
  private final LongSupplier clockNanos;
  private final Pace pace = new Pace();
  private long drawnAtNanos;
  private @Nullable String displayId;
  private boolean visible;

  /** A bar for the running kernel, if there is one. */
  public ProgressBar() {
    this(Kernel.running().orElse(null), System::nanoTime);
  }

  ProgressBar(@Nullable Kernel kernel, LongSupplier clockNanos) {
    this.kernel = kernel;
    this.clockNanos = clockNanos;
    this.drawnAtNanos = clockNanos.getAsLong();
  }

  @Override
  public void update(String task, long done, long total) {
    // Sending from an interrupted thread could close the kernel's socket.
    if (kernel != null && !Thread.currentThread().isInterrupted()) {
      draw(kernel, task, done, total);
    }
  }

  private synchronized void draw(Kernel target, String task, long done, long total) {
    boolean finished = done >= total;
    long now = clockNanos.getAsLong();
    pace.note(task, done, now);
    if (finished ? !visible : now - drawnAtNanos < REDRAW_NANOS) {
      return;
    }
    Display display = finished ? marked("", "") : bar(task, done, total);
    if (displayId == null) {
      displayId = UUID.randomUUID().toString();
      target.open(displayId, display);
    } else {
      target.update(displayId, display);
    }
    drawnAtNanos = now;
    visible = !finished;
  }

  private Display bar(String task, long done, long total) {
    String text = task + ": " + 100 * done / total + "%" + pace.timeLeft(total);
    return marked(
        "<progress value=\"" + done + "\" max=\"" + total + "\"></progress> " + Html.escape(text),
        text);
  }

  private static Display marked(String html, String text) {
    return new Display(Display.html(html, text).data(), MARK);
  }
}
