package org.farepool.step.internal.assignment;

/** Small operations on arrays of indexes, without boxing. */
public final class Indexes {
  private static final int SHORT_RUN = 16;

  private Indexes() {}

  /** 0, 1, ..., count − 1. */
  public static int[] upTo(int count) {
    int[] indexes = new int[count];
    for (int i = 0; i < count; i++) {
      indexes[i] = i;
    }
    return indexes;
  }

  /** Sorts indexes by ascending {@code keys[index]}, keeping the order of equals. */
  public static void sort(int[] indexes, double[] keys) {
    sort(indexes, 0, indexes.length, keys, new int[indexes.length / 2 + 1]);
  }

  private static void sort(int[] indexes, int from, int to, double[] keys, int[] spare) {
    if (to - from <= SHORT_RUN) {
      for (int i = from + 1; i < to; i++) {
        int index = indexes[i];
        int place = i;
        for (; place > from && keys[indexes[place - 1]] > keys[index]; place--) {
          indexes[place] = indexes[place - 1];
        }
        indexes[place] = index;
      }
      return;
    }
    int middle = (from + to) >>> 1;
    sort(indexes, from, middle, keys, spare);
    sort(indexes, middle, to, keys, spare);
    System.arraycopy(indexes, from, spare, 0, middle - from);
    int left = 0;
    int right = middle;
    for (int place = from; left < middle - from; place++) {
      boolean takeRight = right < to && keys[indexes[right]] < keys[spare[left]];
      indexes[place] = takeRight ? indexes[right++] : spare[left++];
    }
  }

  public static boolean contains(int[] indexes, int wanted) {
    for (int index : indexes) {
      if (index == wanted) {
        return true;
      }
    }
    return false;
  }
}
