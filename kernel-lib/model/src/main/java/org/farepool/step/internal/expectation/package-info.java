/** The expected utility over scenarios, and its gradient. Not public API. */
@NullMarked
package org.farepool.step.internal.expectation;

import org.jspecify.annotations.NullMarked;
