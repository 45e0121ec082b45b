/** What a trained policy knows, how that is fitted, and its file. Not part of the API. */
@NullMarked
package org.farepool.simulation.internal.learning;

import org.jspecify.annotations.NullMarked;
