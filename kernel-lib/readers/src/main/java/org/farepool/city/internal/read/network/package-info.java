/** The readers of road networks, one a format. Not part of the API. */
@NullMarked
package org.farepool.city.internal.read.network;

import org.jspecify.annotations.NullMarked;
