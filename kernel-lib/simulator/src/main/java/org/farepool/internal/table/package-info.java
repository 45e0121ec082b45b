/** Tables as text, read as people save them and written as CSV. Not public API. */
@NullMarked
package org.farepool.internal.table;

import org.jspecify.annotations.NullMarked;
