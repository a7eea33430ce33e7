/** The lpdt command. */
@NullMarked
package org.lpdt.cli;

import org.jspecify.annotations.NullMarked;
