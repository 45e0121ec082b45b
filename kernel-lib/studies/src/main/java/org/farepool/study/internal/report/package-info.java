/** A study's tables, sentences and files. */
@NullMarked
package org.farepool.study.internal.report;

import org.jspecify.annotations.NullMarked;
