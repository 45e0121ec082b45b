/** How riders answer an offer: the acceptance curve, and fitting it to a survey. */
@NullMarked
package org.farepool.choice;

import org.jspecify.annotations.NullMarked;
