/** Gamma spectra in the IAEA and ORTEC text form. Not part of the API. */
@NullMarked
package org.poissontables.histograms.spe;

import org.jspecify.annotations.NullMarked;
