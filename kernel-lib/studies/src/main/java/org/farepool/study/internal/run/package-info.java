/** Doing, saving and resuming a study's runs. */
@NullMarked
package org.farepool.study.internal.run;

import org.jspecify.annotations.NullMarked;
