/** Threads for long work, and the time that it has left. Not public API. */
@NullMarked
package org.farepool.internal.work;

import org.jspecify.annotations.NullMarked;
