/** Helpers that are not part of the API. */
@NullMarked
package org.lpdt.report.internal;

import org.jspecify.annotations.NullMarked;
