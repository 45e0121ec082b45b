package org.farepool.step.internal.assignment;

import java.util.Arrays;

/** A set of small numbers that is emptied in constant time. */
public final class Marks {
  private final int[] stamps;
  private int stamp = 1;

  public Marks(int size) {
    stamps = new int[size];
  }

  public void clear() {
    if (stamp == Integer.MAX_VALUE) {
      Arrays.fill(stamps, 0);
      stamp = 0;
    }
    stamp++;
  }

  public boolean has(int number) {
    return stamps[number] == stamp;
  }

  boolean hasAny(int[] numbers) {
    for (int number : numbers) {
      if (has(number)) {
        return true;
      }
    }
    return false;
  }

  void addAll(int[] numbers) {
    for (int number : numbers) {
      stamps[number] = stamp;
    }
  }

  /** Adds the number, and says whether it was new. */
  public boolean add(int number) {
    boolean added = stamps[number] != stamp;
    stamps[number] = stamp;
    return added;
  }
}
