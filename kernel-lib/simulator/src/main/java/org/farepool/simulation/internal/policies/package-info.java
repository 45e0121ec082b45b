/** The built-in policies and matchings that need no training. Not public API. */
@NullMarked
package org.farepool.simulation.internal.policies;

import org.jspecify.annotations.NullMarked;
