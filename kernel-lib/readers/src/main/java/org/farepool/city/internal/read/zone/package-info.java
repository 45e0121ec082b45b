/** Reads zones in the forms that they are published in. Not part of the API. */
@NullMarked
package org.farepool.city.internal.read.zone;

import org.jspecify.annotations.NullMarked;
