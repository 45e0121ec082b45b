package org.farepool.step.internal.assignment;

import java.util.Arrays;
import org.farepool.internal.Interrupts;

/**
 * Finds the best integer assignment, a weighted set packing, by branch and bound.
 *
 * <p>The options are split into parts that share no member. A part's {@link AssignmentSimplex} is
 * usually integral, which ends the search. Otherwise the dual values discard the options that
 * cannot beat the rounded solution, and the search branches on whether two members go together (the
 * rule of Ryan and Foster). Each branch is only a shorter list of options, which may split again.
 *
 * <p>A part on which the search runs out of work gets the better of its best so far and a {@link
 * Dive}, with a bound on what a better assignment could add. One that is plainly too large for the
 * work allowed gets only the dive.
 *
 * <p>A packer holds working memory for one step, and serves one thread.
 */
public final class Packer {
  /** Utilities that differ by less than this share of the largest one count as equal. */
  private static final double PRECISION = 1e-11;

  private static final double INTEGRAL = 1e-4;
  private static final int MAX_DEPTH = 400;
  private static final int SMALLEST_BUDGET_OPTIONS = 32;

  /** A part with more options gets no more work, as a dive then does better in less time. */
  private static final int LARGEST_BUDGET_OPTIONS = 8_000;

  private static final int SMALLEST_UNSEARCHED_OPTIONS = 2_000;

  private final IndexedStep step;
  private final int[][] members;
  private final int workPerOption;
  private final double[] utilities;
  private final double[] keys;
  private final int[] buffer;
  private final Parts parts;
  private final AssignmentSimplex relaxation;
  private final Marks taken;
  private long workLeft;
  private boolean cutShort;
  private double rootBound;
  private double shortfall;

  /** A packer that may spend the given number of elementary steps for each option of a part. */
  public Packer(IndexedStep step, int workPerOption) {
    this.step = step;
    this.members = step.members();
    this.workPerOption = workPerOption;
    utilities = new double[step.optionCount()];
    keys = new double[step.optionCount()];
    buffer = new int[step.optionCount()];
    parts = new Parts(step);
    relaxation = new AssignmentSimplex(step, utilities);
    taken = new Marks(step.memberCount());
  }

  /** The best assignment of the waiting requests and the new ones that booked a ride. */
  public int[] best(double[] prices, byte[] answers) {
    int count = 0;
    for (int option = 0; option < members.length; option++) {
      if (step.available(option, answers) && price(option, prices) > 0) {
        buffer[count++] = option;
      }
    }
    return bestOf(Arrays.copyOf(buffer, count));
  }

  /** The utility of options at the prices of the last search. */
  public double utility(int[] options) {
    double sum = 0;
    for (int option : options) {
      sum += utilities[option];
    }
    return sum;
  }

  /** Whether any search so far ran out of work before it had proven its answer. */
  public boolean capped() {
    return shortfall > 0;
  }

  /** The most that the best assignments could add to all those found so far. */
  public double shortfall() {
    return shortfall;
  }

  /** Sets and returns the option's utility for the searches that follow. */
  public double price(int option, double[] prices) {
    utilities[option] = step.utility(option, prices);
    return utilities[option];
  }

  /** The best assignment among options that have been given a positive {@link #price}. */
  public int[] bestOf(int[] options) {
    return search(options, 0, 0);
  }

  /** The best assignment if it beats the floor, or else any assignment. */
  private int[] search(int[] options, double floor, int depth) {
    int[][] split = parts.split(options);
    if (split.length == 1) {
      return searchPart(options, floor, depth);
    }
    // The largest part goes last, when the floor that it has to beat is known.
    for (int i = 0; i < split.length - 1; i++) {
      if (split[i].length > split[split.length - 1].length) {
        int[] larger = split[i];
        split[i] = split[split.length - 1];
        split[split.length - 1] = larger;
      }
    }
    int[] chosen = new int[Math.min(options.length, step.requestCount())];
    int count = 0;
    double sum = 0;
    for (int i = 0; i < split.length; i++) {
      int[] best = searchPart(split[i], i == split.length - 1 ? floor - sum : 0, depth);
      System.arraycopy(best, 0, chosen, count, best.length);
      count += best.length;
      sum += utility(best);
    }
    return Arrays.copyOf(chosen, count);
  }

  private int[] searchPart(int[] options, double floor, int depth) {
    if (depth > 0) {
      return branchAndBound(options, floor, depth);
    }
    int size = Math.max(SMALLEST_BUDGET_OPTIONS, Math.min(LARGEST_BUDGET_OPTIONS, options.length));
    workLeft = (long) workPerOption * size;
    cutShort = isTooLarge(options);
    rootBound = Double.POSITIVE_INFINITY;
    int[] best = cutShort ? new int[0] : branchAndBound(options, floor, 0);
    if (cutShort) {
      var dive = new Dive(step, options, utilities);
      best = utility(dive.chosen()) > utility(best) ? dive.chosen() : best;
      double missing = Math.min(rootBound, dive.upperBound()) - utility(best);
      shortfall += missing > PRECISION * utility(best) ? missing : 0;
    }
    return best;
  }

  /** The search's work for each option grows about as the square of the requests. */
  private boolean isTooLarge(int[] options) {
    if (options.length < SMALLEST_UNSEARCHED_OPTIONS) {
      return false;
    }
    taken.clear();
    long requests = 0;
    for (int option : options) {
      requests += taken.add(members[option][0]) ? 1 : 0;
    }
    return requests * requests > workPerOption;
  }

  private int[] branchAndBound(int[] options, double floor, int depth) {
    int top = options[0];
    for (int option : options) {
      top = utilities[option] > utilities[top] ? option : top;
    }
    if (allShareAMember(options)) {
      return new int[] {top};
    }
    double tolerance = PRECISION * utilities[top];
    boolean solved = relaxation.solve(options, tolerance, workLeft);
    workLeft -= relaxation.work();
    double bound = relaxation.bound() - 16 * tolerance;
    if (depth == 0) {
      rootBound = solved ? relaxation.bound() : Double.POSITIVE_INFINITY;
    }
    int[] best = relaxation.optionsWithShare(0.5 + INTEGRAL, 2);
    if (solved && bound <= Math.max(floor, utility(best))) {
      return best;
    }
    best = round(options);
    double gap = bound - Math.max(floor, utility(best));
    if (solved && gap <= 0) {
      return best;
    }
    if (!solved || depth >= MAX_DEPTH) {
      cutShort = true;
      return best;
    }
    Interrupts.check();
    for (int[] branch : branches(options, gap)) {
      int[] found = search(branch, Math.max(floor, utility(best)), depth + 1);
      best = utility(found) > utility(best) ? found : best;
      if (utility(best) >= bound) {
        break;
      }
    }
    return best;
  }

  /** Whether all options have the first one's vehicle, or all have its first rider. */
  private boolean allShareAMember(int[] options) {
    int vehicle = step.vehicle(options[0]);
    int rider = members[options[0]][0];
    boolean sameVehicle = true;
    boolean sameRider = true;
    for (int i = 1; i < options.length && (sameVehicle || sameRider); i++) {
      sameVehicle &= step.vehicle(options[i]) == vehicle;
      sameRider &= members[options[i]][0] == rider;
    }
    return sameVehicle || sameRider;
  }

  /** Takes options while they fit: by their share in the relaxation, then by utility. */
  private int[] round(int[] options) {
    taken.clear();
    int[] chosen = new int[Math.min(options.length, step.requestCount())];
    int count = takeWhatFits(relaxation.optionsWithShare(INTEGRAL, 2), chosen, 0);
    int free = 0;
    for (int option : options) {
      if (!taken.hasAny(members[option])) {
        keys[option] = -utilities[option];
        buffer[free++] = option;
      }
    }
    int[] rest = Arrays.copyOf(buffer, free);
    Indexes.sort(rest, keys);
    return Arrays.copyOf(chosen, takeWhatFits(rest, chosen, count));
  }

  private int takeWhatFits(int[] options, int[] chosen, int already) {
    int count = already;
    for (int option : options) {
      if (!taken.hasAny(members[option])) {
        chosen[count++] = option;
        taken.addAll(members[option]);
      }
    }
    return count;
  }

  /** The options that can close the gap: with two members together, and with them apart. */
  private int[][] branches(int[] options, double gap) {
    int[] pair = contestedPair(relaxation.optionsWithShare(INTEGRAL, 1 - INTEGRAL));
    if (pair.length == 0) {
      // An integral relaxation that misses its own bound has lost precision: nothing is proven.
      cutShort = true;
      return new int[0][];
    }
    int[] together = new int[options.length];
    int[] apart = new int[options.length];
    int togetherCount = 0;
    int apartCount = 0;
    for (int option : options) {
      if (relaxation.shortfall(option) < gap) {
        boolean first = Indexes.contains(members[option], pair[0]);
        boolean second = Indexes.contains(members[option], pair[1]);
        if (first == second) {
          together[togetherCount++] = option;
        }
        if (!first || !second) {
          apart[apartCount++] = option;
        }
      }
    }
    return new int[][] {Arrays.copyOf(together, togetherCount), Arrays.copyOf(apart, apartCount)};
  }

  /**
   * Two members of one fractional option, of which another fractional option has only the first.
   * Two riders are preferred, since forbidding one vehicle only brings in its neighbour.
   */
  private int[] contestedPair(int[] fractional) {
    int[] withVehicle = {};
    for (int option : fractional) {
      for (int rival : fractional) {
        int shared = -1;
        int own = -1;
        for (int member : members[option]) {
          if (Indexes.contains(members[rival], member)) {
            shared = shared < 0 ? member : shared;
          } else {
            own = own < 0 ? member : own;
          }
        }
        if (shared >= 0 && own >= 0) {
          if (Math.max(shared, own) < step.requestCount()) {
            return new int[] {shared, own};
          }
          withVehicle = withVehicle.length == 0 ? new int[] {shared, own} : withVehicle;
        }
      }
    }
    return withVehicle;
  }
}
