/** The methods built from smallest acceptance sets. Not part of the API. */
@NullMarked
package org.poissontables.generator.smallest;

import org.jspecify.annotations.NullMarked;
