/** Fits piecewise polynomials to the functions that a table stores as curves. Not part of the API. */
@NullMarked
package org.poissontables.generator.curves;

import org.jspecify.annotations.NullMarked;
