/** Generates the synthetic cities. Not part of the API. */
@NullMarked
package org.farepool.city.internal.read.synthetic;

import org.jspecify.annotations.NullMarked;
