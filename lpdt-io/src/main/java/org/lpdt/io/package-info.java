/** Seismological files to and from the core types. */
@NullMarked
package org.lpdt.io;

import org.jspecify.annotations.NullMarked;
