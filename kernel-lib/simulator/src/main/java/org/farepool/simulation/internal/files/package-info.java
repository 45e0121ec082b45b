/** A run as files and as tables. Not public API. */
@NullMarked
package org.farepool.simulation.internal.files;

import org.jspecify.annotations.NullMarked;
