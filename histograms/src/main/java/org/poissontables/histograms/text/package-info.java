/** Delimited text. Not part of the API. */
@NullMarked
package org.poissontables.histograms.text;

import org.jspecify.annotations.NullMarked;
