/** Helpers that know nothing of rides. Not part of the API: they may change in any release. */
@NullMarked
package org.farepool.internal;

import org.jspecify.annotations.NullMarked;
