/** Reads Parquet as a table. Not part of the API. */
@NullMarked
package org.farepool.readers.internal.parquet;

import org.jspecify.annotations.NullMarked;
