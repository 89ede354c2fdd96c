/** Histograms from files, ready for the bulk calls. See {@link org.poissontables.histograms.HistogramFile}. */
@NullMarked
package org.poissontables.histograms;

import org.jspecify.annotations.NullMarked;
