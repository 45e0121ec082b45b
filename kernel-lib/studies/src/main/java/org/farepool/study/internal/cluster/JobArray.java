package org.farepool.study.internal.cluster;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * Shards as the tasks of one job array.
 *
 * @param offset what a task adds to its index to get its shard
 * @param indexes as sbatch takes them, such as {@code 0-3,7}
 */
public record JobArray(int offset, String indexes) {
  /** Slurm refuses a longer list of indexes; before version 23 its limit is 1,024 characters. */
  private static final int MAX_CHARS = 1000;

  /** The arrays for some ascending shards, on a cluster whose indexes must stay below a size. */
  public static List<JobArray> of(List<Integer> shards, int maxArraySize) {
    return shards.stream()
        .collect(groupingBy(shard -> shard - shard % maxArraySize, TreeMap::new, toList()))
        .entrySet()
        .stream()
        .map(block -> new JobArray(block.getKey(), ranges(block.getValue(), block.getKey())))
        .toList();
  }

  /** Too long a list has its shortest gaps filled: a finished shard finds nothing to do. */
  private static String ranges(List<Integer> shards, int offset) {
    for (long widestStep = 1; ; widestStep *= 2) {
      var ranges = new StringJoiner(",");
      int first = shards.get(0);
      for (int i = 0; i < shards.size(); i++) {
        int last = shards.get(i);
        if (i + 1 == shards.size() || shards.get(i + 1) - last > widestStep) {
          ranges.add((first - offset) + (first == last ? "" : "-" + (last - offset)));
          first = shards.get(Math.min(i + 1, shards.size() - 1));
        }
      }
      if (ranges.length() <= MAX_CHARS) {
        return ranges.toString();
      }
    }
  }
}
