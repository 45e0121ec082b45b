/** The command line. Its commands and flags are stable; its classes are not part of the API. */
@NullMarked
package org.farepool.cli;

import org.jspecify.annotations.NullMarked;
