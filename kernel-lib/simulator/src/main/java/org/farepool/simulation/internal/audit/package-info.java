/** Checks the log of a run against its city and its rules. Not public API. */
@NullMarked
package org.farepool.simulation.internal.audit;

import org.jspecify.annotations.NullMarked;
