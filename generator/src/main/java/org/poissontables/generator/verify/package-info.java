/** Checks a table file. Not part of the API. */
@NullMarked
package org.poissontables.generator.verify;

import org.jspecify.annotations.NullMarked;
