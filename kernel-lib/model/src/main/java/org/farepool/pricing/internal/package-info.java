/** Checks that the pricing methods share. Not public API. */
@NullMarked
package org.farepool.pricing.internal;

import org.jspecify.annotations.NullMarked;
