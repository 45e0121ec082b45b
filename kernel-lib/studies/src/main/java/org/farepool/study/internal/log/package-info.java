/** What is derived from one run's log. */
@NullMarked
package org.farepool.study.internal.log;

import org.jspecify.annotations.NullMarked;
