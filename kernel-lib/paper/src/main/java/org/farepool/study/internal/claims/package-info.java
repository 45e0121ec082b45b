/** The tests of the paper's claims. */
@NullMarked
package org.farepool.study.internal.claims;

import org.jspecify.annotations.NullMarked;
