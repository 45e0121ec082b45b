/** Job scripts and job arrays for Slurm. */
@NullMarked
package org.farepool.study.internal.cluster;

import org.jspecify.annotations.NullMarked;
