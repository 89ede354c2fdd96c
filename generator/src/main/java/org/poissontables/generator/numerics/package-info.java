/** Poisson tails and roots, in doubles and in double-double. Not part of the API. */
@NullMarked
package org.poissontables.generator.numerics;

import org.jspecify.annotations.NullMarked;
