/**
 * Charts and maps in one style. Every plot is an XChart chart that can still be changed; {@link
 * org.farepool.plot.Style} starts new ones and {@link org.farepool.plot.Figures} saves them.
 */
@NullMarked
package org.farepool.plot;

import org.jspecify.annotations.NullMarked;
