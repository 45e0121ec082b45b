/** The fit of the open rules to the paper, and the runs behind the specification curve. */
@NullMarked
package org.farepool.study.internal.paper;

import org.jspecify.annotations.NullMarked;
