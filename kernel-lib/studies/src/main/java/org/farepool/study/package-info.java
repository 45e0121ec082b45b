/**
 * Grids of runs with paired statistics ({@link org.farepool.study.Study}), and the analyses of one
 * run's log ({@link org.farepool.study.Analysis}).
 */
@NullMarked
package org.farepool.study;

import org.jspecify.annotations.NullMarked;
