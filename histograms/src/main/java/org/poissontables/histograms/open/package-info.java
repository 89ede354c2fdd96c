/** Recognises a file by its content, and opens it. Not part of the API. */
@NullMarked
package org.poissontables.histograms.open;

import org.jspecify.annotations.NullMarked;
