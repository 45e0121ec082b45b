package org.farepool.city.internal.read.request;

import static org.farepool.internal.TextFiles.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import org.farepool.InputException;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.city.internal.read.common.Findings;
import org.farepool.city.internal.read.common.Reading;
import org.farepool.city.internal.read.common.Reason;

/** Takes requests that come from no file: made in code, or drawn for a synthetic city. */
public final class GivenRequests {
  private GivenRequests() {}

  /** Checks requests, leaves out those that go nowhere, and orders the rest by time, then id. */
  public static List<Request> checked(List<Request> requests, Roads roads, Findings findings) {
    var ids = new HashSet<String>();
    var kept = new ArrayList<Request>();
    var sorted = new ArrayList<>(requests);
    sorted.sort(Comparator.comparingDouble(Request::timeSeconds).thenComparing(Selection.BY_ID));
    for (Request request : sorted) {
      String id = request.id();
      if (!ids.add(id)) {
        throw new InputException(
            "Two requests have the id %s. Give each its own.".formatted(quote(id)));
      }
      int low = Math.min(request.origin(), request.destination());
      int high = Math.max(request.origin(), request.destination());
      if (low < 0 || high >= roads.nodeCount()) {
        throw new InputException(
            "Request %s runs from node %s to %s. Give nodes from 0 to %s."
                .formatted(id, request.origin(), request.destination(), roads.nodeCount() - 1));
      }
      if (low == high) {
        findings.drop(Reason.SAME_NODE, () -> "id " + quote(id));
      } else {
        kept.add(request);
      }
    }
    return kept;
  }

  /** Applies the window and the sample. */
  public static List<Request> selected(String name, List<Request> all, Reading reading) {
    var selection = new Selection(name, reading.settings(), reading.findings());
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
