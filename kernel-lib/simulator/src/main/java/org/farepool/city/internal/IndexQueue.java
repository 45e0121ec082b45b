package org.farepool.city.internal;

import java.util.Arrays;

/** A binary min-heap of numbers below 2²³, each packed with a key below 2⁴⁰ into one long. */
public final class IndexQueue {
  private static final int INDEX_BITS = 23;

  private long[] heap = new long[64];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public long smallestKey() {
    return heap[0] >>> INDEX_BITS;
  }

  public void add(long key, int index) {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
    }
    long entry = key << INDEX_BITS | index;
    int hole = size++;
    while (hole > 0 && heap[(hole - 1) / 2] > entry) {
      heap[hole] = heap[(hole - 1) / 2];
      hole = (hole - 1) / 2;
    }
    heap[hole] = entry;
  }

  public int remove() {
    long smallest = heap[0];
    long last = heap[--size];
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && heap[child + 1] < heap[child]) {
        child++;
      }
      if (heap[child] >= last) {
        break;
      }
      heap[hole] = heap[child];
      hole = child;
    }
    heap[hole] = last;
    return (int) (smallest & ((1 << INDEX_BITS) - 1));
  }
}
