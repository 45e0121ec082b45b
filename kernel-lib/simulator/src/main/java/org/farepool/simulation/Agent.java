package org.farepool.simulation;

import java.util.List;

/** A trained policy in one run: its menus, its matching and its repositioning. */
interface Agent extends Matching, Repositioning {
  List<Menu> menus(Market market);
}
