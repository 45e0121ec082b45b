/** The readers of networks and request files. Not part of the API. */
@NullMarked
package org.farepool.city.internal.read;

import org.jspecify.annotations.NullMarked;
