package org.farepool.internal.work;

/** Estimates the time that a task has left from its pace so far. Not safe for several threads. */
public final class Pace {
  private static final double SECONDS_TO_JUDGE = 3;

  private String task = "";
  private long firstDone;
  private long firstNanos;
  private long lastDone = Long.MAX_VALUE;
  private long lastNanos;

  /** Notes a report. Another task, or less done than before, starts the estimate afresh. */
  public void note(String reported, long done, long nowNanos) {
    if (!reported.equals(task) || done < lastDone) {
      task = reported;
      firstDone = done;
      firstNanos = nowNanos;
    }
    lastDone = done;
    lastNanos = nowNanos;
  }

  /** Words such as ", about 3 min left", or none if it is too early to say or the task is over. */
  public String timeLeft(long total) {
    double spent = (lastNanos - firstNanos) / 1e9;
    if (spent < SECONDS_TO_JUDGE || lastDone == firstDone || lastDone >= total) {
      return "";
    }
    long seconds =
        (long) Math.ceil(spent * (double) (total - lastDone) / (double) (lastDone - firstDone));
    long minutes = (seconds + 30) / 60;
    String time =
        seconds < 90
            ? seconds + " s"
            : minutes < 90 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    return ", about " + time + " left";
  }
}
