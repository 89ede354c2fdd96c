/** The methods whose ends are quantiles of a gamma distribution. Not part of the API. */
@NullMarked
package org.poissontables.generator.quantile;

import org.jspecify.annotations.NullMarked;
