package org.farepool.step.internal.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Splits options into groups that share no member, by union-find. */
public final class Parts {
  private final int[][] members;
  private final int[] parent;
  private final int[] number;
  private final Marks seen;

  Parts(IndexedStep step) {
    members = step.members();
    parent = new int[step.memberCount()];
    number = new int[step.memberCount()];
    seen = new Marks(step.memberCount());
  }

  /** The groups of the given options, each as a step of its own. */
  public static List<Part> of(IndexedStep step, int[] options) {
    List<Part> parts = new ArrayList<>();
    var seen = new Marks(step.memberCount());
    int[] found = new int[step.memberCount()];
    int[] numberOf = new int[step.memberCount()];
    for (int[] group : new Parts(step).split(options)) {
      int count = 0;
      for (int option : group) {
        for (int member : step.members()[option]) {
          if (seen.add(member)) {
            found[count++] = member;
          }
        }
      }
      int[] members = Arrays.copyOf(found, count);
      Arrays.sort(members);
      for (int i = 0; i < count; i++) {
        numberOf[members[i]] = i;
      }
      IndexedStep own = step.restrict(group, members, numberOf);
      parts.add(new Part(own, Arrays.copyOf(members, own.newCount())));
    }
    return parts;
  }

  /** The groups in order of their first option; within a group, options keep their order. */
  int[][] split(int[] options) {
    int count = join(options);
    if (count == 1) {
      return new int[][] {options};
    }
    seen.clear();
    int[] sizes = new int[count];
    int next = 0;
    for (int option : options) {
      int root = root(members[option][0]);
      if (seen.add(root)) {
        number[root] = next++;
      }
      sizes[number[root]]++;
    }
    int[][] parts = new int[count][];
    for (int part = 0; part < count; part++) {
      parts[part] = new int[sizes[part]];
    }
    for (int i = options.length - 1; i >= 0; i--) {
      int part = number[root(members[options[i]][0])];
      parts[part][--sizes[part]] = options[i];
    }
    return parts;
  }

  private int join(int[] options) {
    seen.clear();
    int count = 0;
    for (int option : options) {
      int first = -1;
      for (int member : members[option]) {
        if (seen.add(member)) {
          parent[member] = member;
          count++;
        }
        int root = root(member);
        if (first < 0) {
          first = root;
        } else if (root != first) {
          parent[root] = first;
          count--;
        }
      }
    }
    return count;
  }

  private int root(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
