/** The link to a running Java kernel. Not part of the API. */
@NullMarked
package org.farepool.notebook.internal;

import org.jspecify.annotations.NullMarked;
