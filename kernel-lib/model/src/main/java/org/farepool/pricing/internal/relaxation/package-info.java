/** Solvers for the relaxed programs RP and RP-CO. Not public API. */
@NullMarked
package org.farepool.pricing.internal.relaxation;

import org.jspecify.annotations.NullMarked;
