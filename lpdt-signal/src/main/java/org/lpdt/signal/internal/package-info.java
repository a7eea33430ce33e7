/** Helpers shared by the lpdt modules; not part of the API. */
@NullMarked
package org.lpdt.signal.internal;

import org.jspecify.annotations.NullMarked;
