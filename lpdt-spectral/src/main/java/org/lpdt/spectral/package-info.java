/** The frequency domain: spectra, Brune fits, radiated energy and REEF. */
@NullMarked
package org.lpdt.spectral;

import org.jspecify.annotations.NullMarked;
