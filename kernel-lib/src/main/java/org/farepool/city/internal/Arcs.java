package org.farepool.city.internal;

import java.util.Arrays;

/** The arcs of a hierarchy: the roads' own edges, and shortcuts that each stand for two arcs. */
final class Arcs {
  static final int NONE = -1;

  int[] tail = new int[1024];
  int[] head = new int[1024];
  int[] firstHalf = new int[1024];
  int[] secondHalf = new int[1024];
  int[] edgeCount = new int[1024];
  long[] lengthMm = new long[1024];
  private int count;

  int add(int from, int to, long mm, int first, int second) {
    if (count == tail.length) {
      int capacity = count + count / 2;
      tail = Arrays.copyOf(tail, capacity);
      head = Arrays.copyOf(head, capacity);
      firstHalf = Arrays.copyOf(firstHalf, capacity);
      secondHalf = Arrays.copyOf(secondHalf, capacity);
      edgeCount = Arrays.copyOf(edgeCount, capacity);
      lengthMm = Arrays.copyOf(lengthMm, capacity);
    }
    tail[count] = from;
    head[count] = to;
    firstHalf[count] = first;
    secondHalf[count] = second;
    edgeCount[count] = first == NONE ? 1 : edgeCount[first] + edgeCount[second];
    lengthMm[count] = mm;
    return count++;
  }
}
