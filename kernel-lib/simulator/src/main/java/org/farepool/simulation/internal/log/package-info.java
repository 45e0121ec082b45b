/** The record of a run: its files, tables, counters and audit. Not part of the API. */
@NullMarked
package org.farepool.simulation.internal.log;

import org.jspecify.annotations.NullMarked;
