/** The paper, written to be read. */
@NullMarked
package org.farepool.plain;

import org.jspecify.annotations.NullMarked;
