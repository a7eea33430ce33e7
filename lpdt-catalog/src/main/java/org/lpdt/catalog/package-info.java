/** Whole catalogues, from folders of records to folders of results. */
@NullMarked
package org.lpdt.catalog;

import org.jspecify.annotations.NullMarked;
