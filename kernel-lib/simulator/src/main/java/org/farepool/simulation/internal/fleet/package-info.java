/** Vehicles, their riders and routes, and the clock that they drive by. Not part of the API. */
@NullMarked
package org.farepool.simulation.internal.fleet;

import org.jspecify.annotations.NullMarked;
