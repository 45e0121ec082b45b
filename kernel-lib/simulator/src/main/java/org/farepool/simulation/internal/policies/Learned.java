package org.farepool.simulation.internal.policies;

import java.util.List;
import java.util.Map;
import org.farepool.city.City;

/** A maker of a policy's part that has learned from data, and so must say which. */
public interface Learned {
  /** The checksums of that data, by role. */
  Map<String, String> checksums();

  /** Why judging it on a city would mislead, if it would. */
  List<String> warnings(City city);
}
