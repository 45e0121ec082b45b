/** Methods that choose the discounts of one step, each behind {@link PricingMethod}. */
@NullMarked
package org.farepool.pricing;

import org.jspecify.annotations.NullMarked;
