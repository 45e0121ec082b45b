/** The readers of road networks, one a format. Not part of the API. */
@NullMarked
package org.farepool.readers.internal.network;

import org.jspecify.annotations.NullMarked;
