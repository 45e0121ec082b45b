/** What a Jupyter notebook needs: charts and tables inline, progress bars, checks and exercises. */
@NullMarked
package org.farepool.notebook;

import org.jspecify.annotations.NullMarked;
