/** The readers and writers. Not part of the API. */
@NullMarked
package org.lpdt.io.internal;

import org.jspecify.annotations.NullMarked;
