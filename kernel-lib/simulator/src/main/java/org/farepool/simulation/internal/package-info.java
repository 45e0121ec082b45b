/** What the parts of the simulator share. Not part of the API. */
@NullMarked
package org.farepool.simulation.internal;

import org.jspecify.annotations.NullMarked;
