/** A fleet, its riders and a pricing policy, run step by step through a city's requests. */
@NullMarked
package org.farepool.simulation;

import org.jspecify.annotations.NullMarked;
