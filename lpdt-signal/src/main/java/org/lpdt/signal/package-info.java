/** Conditioning: filters, integration, responses, picking and station checks. */
@NullMarked
package org.lpdt.signal;

import org.jspecify.annotations.NullMarked;
