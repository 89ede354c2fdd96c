/** Scikit-HEP's UHI JSON. Not part of the API. */
@NullMarked
package org.poissontables.histograms.uhi;

import org.jspecify.annotations.NullMarked;
