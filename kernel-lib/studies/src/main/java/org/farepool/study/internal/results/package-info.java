/** The runs of a study, and how each ended. */
@NullMarked
package org.farepool.study.internal.results;

import org.jspecify.annotations.NullMarked;
