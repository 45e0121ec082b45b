/** The learned policy: what it sees, how it decides, its training and its file. Not public API. */
@NullMarked
package org.farepool.simulation.internal.learning;

import org.jspecify.annotations.NullMarked;
