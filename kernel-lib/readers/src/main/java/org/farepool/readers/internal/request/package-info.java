/** The reader of requests, and how they get their times and nodes. Not part of the API. */
@NullMarked
package org.farepool.readers.internal.request;

import org.jspecify.annotations.NullMarked;
