/** Generates the synthetic cities. Not part of the API. */
@NullMarked
package org.farepool.synthetic.internal;

import org.jspecify.annotations.NullMarked;
