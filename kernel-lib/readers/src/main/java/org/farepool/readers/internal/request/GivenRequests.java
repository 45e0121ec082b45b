package org.farepool.readers.internal.request;

import java.util.List;
import org.farepool.InputException;
import org.farepool.city.Request;
import org.farepool.city.internal.Reason;
import org.farepool.readers.internal.common.Reading;

/** Takes the requests that were drawn for a synthetic city. */
public final class GivenRequests {
  private GivenRequests() {}

  /** Applies the window and the sample. */
  public static List<Request> selected(String name, List<Request> all, Reading reading) {
    var selection = new Selection(name, reading.settings(), reading.findings(), true);
    for (Request request : all) {
      Moment moment = Moment.of(false, 0, request.timeSeconds());
      Reason reason = selection.rejects(request.id(), moment);
      if (reason == null) {
        selection.add(
            request.id(), moment, request.origin(), request.destination(), request.seats());
      } else {
        reading.findings().drop(reason, () -> "id " + request.id());
      }
    }
    if (selection.isEmpty()) {
      throw new InputException(
          "No request of %s is left. %sCheck --window and --sample."
              .formatted(name, selection.timesSeen()));
    }
    return selection.finish();
  }
}
