/** The built-in ways to send idle vehicles somewhere. Not part of the API. */
@NullMarked
package org.farepool.simulation.internal.repositioning;

import org.jspecify.annotations.NullMarked;
