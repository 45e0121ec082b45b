/** What every part of farepool shares: its errors and its progress reports. */
@NullMarked
package org.farepool;

import org.jspecify.annotations.NullMarked;
