/** What the plots share with the notebook's helpers. Not part of the API. */
@NullMarked
package org.farepool.plot.internal;

import org.jspecify.annotations.NullMarked;
