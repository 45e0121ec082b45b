/** Which runs a study consists of, and what identifies each. */
@NullMarked
package org.farepool.study.internal.plan;

import org.jspecify.annotations.NullMarked;
