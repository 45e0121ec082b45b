package org.farepool.simulation.internal.learning;

import java.util.List;
import org.farepool.simulation.Market;
import org.farepool.simulation.Matching;
import org.farepool.simulation.Menu;
import org.farepool.simulation.Repositioning;

/** A trained policy in one run: its menus, its matching and its repositioning. */
public interface Agent extends Matching, Repositioning {
  List<Menu> menus(Market market);
}
