/** The array-based machinery behind a step, shared with the pricing methods. Not public API. */
@NullMarked
package org.farepool.step.internal;

import org.jspecify.annotations.NullMarked;
