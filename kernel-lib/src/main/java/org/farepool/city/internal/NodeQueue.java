package org.farepool.city.internal;

import java.util.Arrays;

/** A binary min-heap of nodes, each packed with a key below 2⁴⁰ into one long. */
final class NodeQueue {
  private static final int NODE_BITS = 23;

  private long[] heap = new long[64];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }

  long smallestKey() {
    return heap[0] >>> NODE_BITS;
  }

  void add(long key, int node) {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
    }
    long entry = key << NODE_BITS | node;
    int hole = size++;
    while (hole > 0 && heap[(hole - 1) / 2] > entry) {
      heap[hole] = heap[(hole - 1) / 2];
      hole = (hole - 1) / 2;
    }
    heap[hole] = entry;
  }

  int remove() {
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
    return (int) (smallest & ((1 << NODE_BITS) - 1));
  }
}
