package org.farepool.city.internal;

import org.farepool.Progress;
import org.jspecify.annotations.Nullable;

/** An index that is made when it is first needed, once for all threads. */
public final class LazyIndex {
  private final Edges edges;
  private final java.nio.file.Path folder;
  private volatile @Nullable DistanceIndex index;

  public LazyIndex(Edges edges, java.nio.file.Path folder) {
    this.edges = edges;
    this.folder = folder;
  }

  public DistanceIndex get() {
    DistanceIndex built = index;
    return built != null ? built : get(Progress.standard());
  }

  public synchronized DistanceIndex get(Progress progress) {
    DistanceIndex built = index;
    if (built == null) {
      built = DistanceIndex.of(edges, folder, progress);
      index = built;
    }
    return built;
  }
}
