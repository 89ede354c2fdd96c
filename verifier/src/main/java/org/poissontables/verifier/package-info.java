/** Checks a table file. Not part of the API. */
@NullMarked
package org.poissontables.verifier;

import org.jspecify.annotations.NullMarked;
