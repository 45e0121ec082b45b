/** Fields of demand and supply over the map, for policies. Not part of the API. */
@NullMarked
package org.farepool.simulation.internal.places;

import org.jspecify.annotations.NullMarked;
