package org.farepool.readers.internal.request;

import java.util.List;
import org.farepool.city.Request;
import org.farepool.internal.Numbers;
import org.farepool.readers.internal.common.ReadSettings;
import org.farepool.readers.internal.common.Reading;

/** Notices times that were rounded, which make requests arrive in bursts. */
final class Rounding {
  private static final int[] STEPS_SECONDS = {3600, 1800, 1200, 900, 600, 300, 120, 60};
  private static final int ENOUGH = 10;

  /** One time alone cannot show a step longer than the usual quarter of an hour. */
  private static final int USUAL_STEP_SECONDS = 900;

  private final long[] onStep = new long[STEPS_SECONDS.length];
  private long seen;
  private double firstSeconds;
  private boolean varied;

  void see(Moment time, long requests) {
    firstSeconds = seen == 0 ? time.seconds() : firstSeconds;
    varied |= time.seconds() != firstSeconds;
    seen += requests;
    int seconds = (int) time.seconds();
    for (int i = 0; seconds == time.seconds() && seconds % 60 == 0 && i < onStep.length; i++) {
      onStep[i] += seconds % STEPS_SECONDS[i] == 0 ? requests : 0;
    }
  }

  /** Whole minutes get a note, as they are as fine as a step of the market; coarser, a warning. */
  void review(List<Request> kept, Reading reading) {
    ReadSettings settings = reading.settings();
    if (settings.spreadSeconds > 0) {
      reading.note(
          "Each time is moved to a moment drawn within the %s s after it, with seed %s."
              .formatted(Numbers.shortest(settings.spreadSeconds), settings.drawSeed));
    }
    if (!settings.text("spread-seconds").isEmpty() || seen < ENOUGH || kept.isEmpty()) {
      return;
    }
    for (int i = 0; i < onStep.length; i++) {
      if (20 * onStep[i] >= 19 * seen && (varied || STEPS_SECONDS[i] <= USUAL_STEP_SECONDS)) {
        int step = STEPS_SECONDS[i];
        int burst = largestBurst(kept);
        reading.noteOrWarn(
            step > 60 && burst > 1,
            "The times seem rounded to %s s, with up to %s requests at once. --spread-seconds %s spreads them."
                .formatted(step, burst, step));
        return;
      }
    }
  }

  private static int largestBurst(List<Request> inTimeOrder) {
    int largest = 1;
    for (int i = 1, run = 1; i < inTimeOrder.size(); i++) {
      run = inTimeOrder.get(i).timeSeconds() == inTimeOrder.get(i - 1).timeSeconds() ? run + 1 : 1;
      largest = Math.max(largest, run);
    }
    return largest;
  }
}
