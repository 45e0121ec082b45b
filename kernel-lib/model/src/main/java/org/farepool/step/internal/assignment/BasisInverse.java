package org.farepool.step.internal.assignment;

import java.util.Arrays;

/**
 * The inverse of a simplex basis, and the direction of one pivot.
 *
 * <p>A column is stored, in the next slot, only once it differs from the identity's, so that
 * vehicles nobody competes for cost next to nothing. Most entries are 0 even then. Bit sets by slot
 * and by row mark those that may not be, and a pivot visits only these.
 */
final class BasisInverse {
  private static final long MAX_ENTRIES = 16_000_000;
  private static final double ROUND_OFF = 1e-12;

  /** How fast the entering variable lowers the basic one of each row. */
  final double[] direction;

  /** The rows, ascending, in which the direction is more than round-off. */
  final int[] moving;

  /** The slots that the last pivot changed. */
  final int[] changed;

  private final int[] slotOf;
  private final int[] rowAt;
  private final double[][] columns;
  private final long[] directionBits;
  private final long[] changedBits;
  private long[] rowsOfSlot = {};
  private long[] slotsOfRow = {};
  private int rows;
  private int maxSlots;
  private int rowWords;
  private int slotWords;
  private int stored;
  private int movingCount;

  BasisInverse(int maxRows) {
    direction = new double[maxRows];
    moving = new int[maxRows];
    changed = new int[maxRows];
    slotOf = new int[maxRows];
    rowAt = new int[maxRows];
    columns = new double[maxRows][];
    Arrays.fill(columns, new double[0]);
    directionBits = new long[words(maxRows)];
    changedBits = new long[words(maxRows)];
  }

  /** Becomes the identity. */
  void reset(int size) {
    clearDirection();
    for (int slot = 0; slot < stored; slot++) {
      for (int word = 0; word < rowWords; word++) {
        for (long left = rowsOfSlot[slot * rowWords + word]; left != 0; left &= left - 1) {
          columns[slot][first(word, left)] = 0;
        }
      }
    }
    rows = size;
    stored = 0;
    maxSlots = (int) Math.min(rows, MAX_ENTRIES / rows);
    rowWords = words(rows);
    slotWords = words(maxSlots);
    rowsOfSlot = zeros(rowsOfSlot, maxSlots * rowWords);
    slotsOfRow = zeros(slotsOfRow, rows * slotWords);
    Arrays.fill(slotOf, 0, rows, -1);
  }

  /** Whether one more column would need too much memory. */
  boolean isFull() {
    return (stored + 1L) * rows > MAX_ENTRIES;
  }

  /** The number of slots in use. */
  int stored() {
    return stored;
  }

  /** The row whose column a slot holds. */
  int rowAt(int slot) {
    return rowAt[slot];
  }

  double entry(int row, int slot) {
    return columns[slot][row];
  }

  void clearDirection() {
    for (int word = 0; word < rowWords; word++) {
      for (long left = directionBits[word]; left != 0; left &= left - 1) {
        direction[first(word, left)] = 0;
      }
      directionBits[word] = 0;
    }
  }

  /** Adds the column of a row to the direction. */
  void addToDirection(int row) {
    int slot = slotOf[row];
    if (slot < 0) {
      direction[row] += 1;
      directionBits[row >> 6] |= 1L << row;
      return;
    }
    double[] column = columns[slot];
    for (int word = 0; word < rowWords; word++) {
      long bits = rowsOfSlot[slot * rowWords + word];
      for (long left = bits; left != 0; left &= left - 1) {
        int at = first(word, left);
        direction[at] += column[at];
        bits ^= column[at] == 0 ? left & -left : 0;
      }
      rowsOfSlot[slot * rowWords + word] = bits;
      directionBits[word] |= bits;
    }
  }

  /** Lists the {@link #moving} rows, and says how many they are. */
  int finishDirection() {
    movingCount = 0;
    for (int word = 0; word < rowWords; word++) {
      for (long left = directionBits[word]; left != 0; left &= left - 1) {
        int row = first(word, left);
        if (Math.abs(direction[row]) > ROUND_OFF) {
          moving[movingCount++] = row;
        } else {
          direction[row] = 0;
          directionBits[word] ^= left & -left;
        }
      }
    }
    return movingCount;
  }

  /**
   * Lets the entering variable into the basis at a row, and says how many slots {@link #changed}.
   */
  int pivot(int leaving) {
    store(leaving);
    int count = 0;
    int usedWords = words(stored);
    for (int word = 0; word < usedWords; word++) {
      changedBits[word] = 0;
      for (long left = slotsOfRow[leaving * slotWords + word]; left != 0; left &= left - 1) {
        int slot = first(word, left);
        double entry = columns[slot][leaving];
        if (Math.abs(entry) > ROUND_OFF) {
          eliminate(slot, leaving);
          changed[count++] = slot;
          changedBits[word] |= left & -left;
        } else if (entry == 0) {
          slotsOfRow[leaving * slotWords + word] ^= left & -left;
        }
      }
    }
    for (int k = 0; k < movingCount; k++) {
      for (int word = 0; word < usedWords; word++) {
        slotsOfRow[moving[k] * slotWords + word] |= changedBits[word];
      }
    }
    return count;
  }

  private void eliminate(int slot, int leaving) {
    double[] column = columns[slot];
    double factor = column[leaving] / direction[leaving];
    // Where many rows move, a plain loop over all is faster, as the processor takes several at
    // once.
    if (movingCount > rows / 6) {
      for (int row = 0; row < rows; row++) {
        column[row] -= factor * direction[row];
      }
    } else {
      for (int k = 0; k < movingCount; k++) {
        column[moving[k]] -= factor * direction[moving[k]];
      }
    }
    column[leaving] = factor;
    for (int word = 0; word < rowWords; word++) {
      rowsOfSlot[slot * rowWords + word] |= directionBits[word];
    }
  }

  private void store(int row) {
    if (slotOf[row] < 0) {
      int slot = stored++;
      if (columns[slot].length < rows) {
        columns[slot] = new double[Math.min(direction.length, rows + rows / 4)];
      }
      columns[slot][row] = 1;
      rowsOfSlot[slot * rowWords + (row >> 6)] |= 1L << row;
      slotsOfRow[row * slotWords + (slot >> 6)] |= 1L << slot;
      slotOf[row] = slot;
      rowAt[slot] = row;
    }
  }

  private static long[] zeros(long[] old, int length) {
    if (old.length < length) {
      return new long[length];
    }
    Arrays.fill(old, 0, length, 0);
    return old;
  }

  private static int words(int bits) {
    return (bits + 63) >> 6;
  }

  /** The number of the lowest bit that is set in a word of a bit set. */
  private static int first(int word, long bits) {
    return (word << 6) + Long.numberOfTrailingZeros(bits);
  }
}
