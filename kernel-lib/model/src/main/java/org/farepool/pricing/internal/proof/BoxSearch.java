package org.farepool.pricing.internal.proof;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.farepool.pricing.internal.search.Climb;
import org.farepool.step.Step;
import org.farepool.step.internal.expectation.Component;

/** Best-first branch and bound over boxes of one component's discounts. */
public final class BoxSearch {
  /** The incumbent is a good place to cut only if it leaves this share on both sides. */
  private static final double MARGIN = 0.2;

  /** What a box costs besides its corners. */
  private static final long BOX_WORK = 2_000;

  private final Step step;
  private final Component component;
  private final RevenueArc arc;
  private final CornerValues corners;
  private final PriorityQueue<Box> open =
      new PriorityQueue<>(Comparator.comparingDouble((Box box) -> -box.bound));
  private Climb incumbent;
  private long work;

  /** Bounds the whole range, with the given discounts as the incumbent. */
  public BoxSearch(Step step, Component component, RevenueArc arc, double[] start) {
    this.step = step;
    this.component = component;
    this.arc = arc;
    corners = new CornerValues(component.table().base());
    incumbent = new Climb(step, component, start);
    double[] low = new double[start.length];
    double[] high = new double[start.length];
    Arrays.fill(low, arc.shares().start());
    Arrays.fill(high, arc.shares().end());
    bound(low, high, Double.POSITIVE_INFINITY);
  }

  /** The expected utility of the incumbent. */
  public double utility() {
    return incumbent.utility();
  }

  /** The best discounts so far. */
  public double[] discounts() {
    return incumbent.discounts();
  }

  /** How much more than the incumbent any discounts could earn. */
  public double gap() {
    Box top = open.peek();
    return top == null ? 0 : Math.max(0, top.bound - utility());
  }

  /** Roughly the operations so far. */
  public long work() {
    return work;
  }

  /** How many boxes may still hold better discounts. */
  public int openBoxes() {
    return open.size();
  }

  /** Cuts the box of highest bound in two. */
  public void branch() {
    Box box = open.remove();
    int r = box.loosest;
    double width = box.high[r] - box.low[r];
    double cut = incumbent.discounts()[r];
    if (cut < box.low[r] + MARGIN * width || cut > box.high[r] - MARGIN * width) {
      cut = box.low[r] + width / 2;
    }
    double[] high = box.high.clone();
    high[r] = cut;
    bound(box.low, high, box.bound);
    double[] low = box.low.clone();
    low[r] = cut;
    bound(low, box.high, box.bound);
  }

  private void bound(double[] low, double[] high, double parentBound) {
    for (int r = 0; r < low.length; r++) {
      corners.offer(r, component.fare(r), arc.triangle(low[r], high[r]));
    }
    work += BOX_WORK + (1L << (2 * low.length));
    double[] values = corners.compute();
    int top = 0;
    for (int i = 1; i < values.length; i++) {
      top = values[i] > values[top] ? i : top;
    }
    if (values[top] <= utility()) {
      return;
    }
    // Only an apex is not a real offer. Cut where it stands highest above the mean of its two ends.
    double[] nearest = new double[low.length];
    int loosest = -1;
    double most = -1;
    for (int r = 0, stride = 1; r < low.length; r++, stride *= 3) {
      int corner = top / stride % 3;
      nearest[r] = corner == 0 ? low[r] : corner == 2 ? high[r] : (low[r] + high[r]) / 2;
      if (corner == 1) {
        double excess = values[top] - (values[top - stride] + values[top + stride]) / 2;
        if (excess > most) {
          most = excess;
          loosest = r;
        }
      }
    }
    tryFrom(nearest);
    if (loosest >= 0) {
      open.add(new Box(low, high, Math.min(parentBound, values[top]), loosest));
    }
  }

  private void tryFrom(double[] discounts) {
    var climb = new Climb(step, component, discounts);
    if (climb.utility() > utility()) {
      while (!climb.settled()) {
        climb.sweep();
      }
      incumbent = climb;
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Box(double[] low, double[] high, double bound, int loosest) {}
}
