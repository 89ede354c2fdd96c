/** A file as rows of named cells. Not part of the API. */
@NullMarked
package org.poissontables.histograms.rows;

import org.jspecify.annotations.NullMarked;
