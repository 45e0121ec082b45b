/** Reads a city from its files, and fetches the real cities. Not part of the API. */
@NullMarked
package org.farepool.readers.internal;

import org.jspecify.annotations.NullMarked;
