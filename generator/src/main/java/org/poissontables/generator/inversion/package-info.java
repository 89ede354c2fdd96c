/** The methods that invert a test. Not part of the API. */
@NullMarked
package org.poissontables.generator.inversion;

import org.jspecify.annotations.NullMarked;
