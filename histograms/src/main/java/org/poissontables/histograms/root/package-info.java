/** The histograms of ROOT files. Not part of the API. */
@NullMarked
package org.poissontables.histograms.root;

import org.jspecify.annotations.NullMarked;
