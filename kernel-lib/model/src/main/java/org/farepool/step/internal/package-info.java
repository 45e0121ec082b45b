/** A step as the pricing methods see it. Not public API. */
@NullMarked
package org.farepool.step.internal;

import org.jspecify.annotations.NullMarked;
