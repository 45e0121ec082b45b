/** What the searches use to value and move discounts. Not public API. */
@NullMarked
package org.farepool.pricing.internal.search;

import org.jspecify.annotations.NullMarked;
