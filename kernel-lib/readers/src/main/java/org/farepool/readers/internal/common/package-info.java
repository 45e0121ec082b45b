/** What all readers share: options, columns, units and findings. Not part of the API. */
@NullMarked
package org.farepool.readers.internal.common;

import org.jspecify.annotations.NullMarked;
