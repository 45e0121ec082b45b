package org.farepool.step.internal.expectation;

import java.util.Arrays;
import org.farepool.step.internal.assignment.IndexedStep;
import org.farepool.step.internal.assignment.Indexes;
import org.farepool.step.internal.assignment.Marks;
import org.farepool.step.internal.assignment.Packer;

/**
 * Solves a scenario again after one request has joined or left it.
 *
 * <p>It frees the members that options link to that request, nearest and most valuable first, and
 * leaves the rest of the assignment alone. That is exact when the links run out before the effort's
 * limit on requests does, and it keeps the cost independent of the component's size when not.
 */
final class Neighbourhood {
  private static final int[] NONE = {};

  private final IndexedStep step;
  private final Packer packer;
  private final int limit;
  private final Component component;
  private int[][] optionsOf = {};
  private final Marks freed;
  private final Marks examined;
  private final int[] queue;
  private final int[] candidates;
  private final int[] released;
  private int queued;
  private int freedRequests;
  private int releasedCount;
  private boolean capped;

  Neighbourhood(Component component, Packer packer) {
    this.component = component;
    this.packer = packer;
    step = component.step;
    limit = component.limits.neighbourhood();
    freed = new Marks(step.memberCount());
    examined = new Marks(step.optionCount());
    queue = new int[step.memberCount()];
    candidates = new int[step.optionCount()];
    released = new int[step.vehicleCount()];
  }

  /** The options that replace the {@link #released} ones in the new best assignment. */
  int[] solveAround(int request, double[] prices, byte[] answers, int[] holders) {
    if (optionsOf.length == 0) {
      optionsOf = bestOptionsFirst();
    }
    releasedCount = 0;
    if (holders[request] < 0) {
      // A newcomer adds at most its best option, and exactly that if it displaces nobody.
      int best = bestOption(request, prices, answers);
      if (best < 0) {
        return NONE;
      }
      if (displacesNobody(best, holders)) {
        return new int[] {best};
      }
    }
    freed.clear();
    examined.clear();
    queued = 0;
    freedRequests = 0;
    free(request, holders);
    int count = 0;
    for (int next = 0; next < queued; next++) {
      for (int option : optionsOf[queue[next]]) {
        if (step.available(option, answers) && examined.add(option)) {
          if (freedRequests >= limit && !isWithinReach(option, holders)) {
            capped = true;
          } else if (packer.price(option, prices) > 0) {
            candidates[count++] = option;
            for (int member : step.members()[option]) {
              free(member, holders);
            }
          }
        }
      }
    }
    return packer.bestOf(Arrays.copyOf(candidates, count));
  }

  /** The options of the old assignment that the last solve gave up. */
  int[] released() {
    return releasedCount == 0 ? NONE : Arrays.copyOf(released, releasedCount);
  }

  /** Whether the limit has kept an option out of any solve. */
  boolean capped() {
    return capped;
  }

  private int[][] bestOptionsFirst() {
    double[] prices = step.prices(component.aloneDiscounts());
    double[] keys = new double[step.optionCount()];
    Arrays.setAll(keys, option -> -step.utility(option, prices) / step.size(option));
    int[] options = Indexes.upTo(keys.length);
    Indexes.sort(options, keys);
    return step.optionsByMember(options);
  }

  private int bestOption(int request, double[] prices, byte[] answers) {
    int best = -1;
    double most = 0;
    for (int option : optionsOf[request]) {
      if (step.available(option, answers)) {
        double utility = step.utility(option, prices);
        if (utility > most) {
          most = utility;
          best = option;
        }
      }
    }
    return best;
  }

  private boolean displacesNobody(int option, int[] holders) {
    for (int member : step.members()[option]) {
      if (holders[member] >= 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether the option needs no request beyond those already freed. */
  private boolean isWithinReach(int option, int[] holders) {
    for (int member : step.members()[option]) {
      if (!freed.has(member) && (member < step.requestCount() || holders[member] >= 0)) {
        return false;
      }
    }
    return true;
  }

  private void free(int member, int[] holders) {
    if (freed.has(member)) {
      return;
    }
    int holder = holders[member];
    if (holder < 0) {
      enqueue(member);
    } else {
      released[releasedCount++] = holder;
      for (int held : step.members()[holder]) {
        enqueue(held);
      }
    }
  }

  private void enqueue(int member) {
    freed.add(member);
    queue[queued++] = member;
    freedRequests += member < step.requestCount() ? 1 : 0;
  }
}
