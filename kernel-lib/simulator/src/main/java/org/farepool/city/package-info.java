/** Roads, distances, and the requests made on them. */
@NullMarked
package org.farepool.city;

import org.jspecify.annotations.NullMarked;
