/** Spreads work over threads without changing its result. Not part of the API. */
@NullMarked
package org.poissontables.generator.parallel;

import org.jspecify.annotations.NullMarked;
