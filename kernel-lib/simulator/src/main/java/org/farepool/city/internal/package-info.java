/** The array forms of a road network and its indexes. Not part of the API. */
@NullMarked
package org.farepool.city.internal;

import org.jspecify.annotations.NullMarked;
