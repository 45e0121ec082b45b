/** Reads zones in the forms that they are published in. Not part of the API. */
@NullMarked
package org.farepool.readers.internal.zone;

import org.jspecify.annotations.NullMarked;
