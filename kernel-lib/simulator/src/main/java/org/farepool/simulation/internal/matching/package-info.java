/** Which vehicle can take whom, and the best assignment of a step. Not part of the API. */
@NullMarked
package org.farepool.simulation.internal.matching;

import org.jspecify.annotations.NullMarked;
