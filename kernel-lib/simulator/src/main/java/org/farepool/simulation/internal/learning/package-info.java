/** A policy of a few learned weights, and the search for them. Not part of the API. */
@NullMarked
package org.farepool.simulation.internal.learning;

import org.jspecify.annotations.NullMarked;
