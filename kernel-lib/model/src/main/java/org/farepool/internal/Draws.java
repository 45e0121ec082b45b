package org.farepool.internal;

/**
 * Random numbers as pure functions of a seed and a key, so that no draw depends on the order of the
 * others, on threads, or on the Java version.
 */
public final class Draws {
  private Draws() {}

  /** Derives a well-mixed value (the SplitMix64 finaliser), which can seed further draws. */
  public static long mix(long seed, long key) {
    return scramble(scramble(seed + 0x9E3779B97F4A7C15L) + key * 0x9E3779B97F4A7C15L);
  }

  /** A uniform number in [0, 1). */
  public static double uniform(long seed, long key) {
    return (mix(seed, key) >>> 11) * 0x1.0p-53;
  }

  /** A uniform index in [0, bound). */
  public static int index(long seed, long key, int bound) {
    return (int) (uniform(seed, key) * bound);
  }

  /** A 64-bit key for a text (FNV-1a). */
  public static long key(String text) {
    long hash = 0xCBF29CE484222325L;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001B3L;
    }
    return hash;
  }

  private static long scramble(long value) {
    long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
