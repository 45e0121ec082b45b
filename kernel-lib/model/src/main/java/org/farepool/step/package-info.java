/**
 * One pricing step: requests, options, the best assignment, expected utility and its gradient.
 * Start at {@link org.farepool.step.Step}.
 */
@NullMarked
package org.farepool.step;

import org.jspecify.annotations.NullMarked;
