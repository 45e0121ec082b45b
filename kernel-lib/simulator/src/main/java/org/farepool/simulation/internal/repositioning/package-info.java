/** The built-in ways to move idle vehicles. Not public API. */
@NullMarked
package org.farepool.simulation.internal.repositioning;

import org.jspecify.annotations.NullMarked;
