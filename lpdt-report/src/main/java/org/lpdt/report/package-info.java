/** Results as JSON, CSV, QuakeML, figures and HTML. */
@NullMarked
package org.lpdt.report;

import org.jspecify.annotations.NullMarked;
