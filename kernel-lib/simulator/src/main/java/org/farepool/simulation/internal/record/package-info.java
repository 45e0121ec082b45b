/** What a run was asked to do, and all that it leaves behind. Not public API. */
@NullMarked
package org.farepool.simulation.internal.record;

import org.jspecify.annotations.NullMarked;
