/** Reads Parquet as a table. Not part of the API. */
@NullMarked
package org.farepool.city.internal.read.parquet;

import org.jspecify.annotations.NullMarked;
