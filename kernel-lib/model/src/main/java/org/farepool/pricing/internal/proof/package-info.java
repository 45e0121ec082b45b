/** The branch and bound behind {@code sp}. Not public API. */
@NullMarked
package org.farepool.pricing.internal.proof;

import org.jspecify.annotations.NullMarked;
