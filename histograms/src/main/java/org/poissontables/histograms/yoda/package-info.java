/** The YODA text of Rivet and other event generators' tools. Not part of the API. */
@NullMarked
package org.poissontables.histograms.yoda;

import org.jspecify.annotations.NullMarked;
