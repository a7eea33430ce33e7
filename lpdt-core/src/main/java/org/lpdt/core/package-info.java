/** The vocabulary: traces, stations, events, picks, media, estimates and mechanisms. */
@NullMarked
package org.lpdt.core;

import org.jspecify.annotations.NullMarked;
