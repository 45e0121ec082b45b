/** Paired statistics over a study's runs. */
@NullMarked
package org.farepool.study.internal.stats;

import org.jspecify.annotations.NullMarked;
