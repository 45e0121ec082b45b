/** The reader of requests, and how they get their times and nodes. Not part of the API. */
@NullMarked
package org.farepool.city.internal.read.request;

import org.jspecify.annotations.NullMarked;
