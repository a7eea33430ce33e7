/** The time domain: LPDT curves, live tracking, source models and synthetic earthquakes. */
@NullMarked
package org.lpdt.source;

import org.jspecify.annotations.NullMarked;
