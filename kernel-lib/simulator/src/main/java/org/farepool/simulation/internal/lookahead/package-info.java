/** The charges and prices that value a vehicle's future. Not part of the API. */
@NullMarked
package org.farepool.simulation.internal.lookahead;

import org.jspecify.annotations.NullMarked;
