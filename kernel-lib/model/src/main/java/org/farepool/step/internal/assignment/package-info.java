/** The best assignment of one scenario. Not public API. */
@NullMarked
package org.farepool.step.internal.assignment;

import org.jspecify.annotations.NullMarked;
