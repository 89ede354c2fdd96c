/** The histogram that every format gives, and its rows. Not part of the API. */
@NullMarked
package org.poissontables.histograms.model;

import org.jspecify.annotations.NullMarked;
