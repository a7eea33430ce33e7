/** Both methods on one earthquake, and statistics and calibrations over many. */
@NullMarked
package org.lpdt.study;

import org.jspecify.annotations.NullMarked;
