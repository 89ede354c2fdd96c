/** Answers from a table where it can, for callers that compute the rest. Not part of the API. */
@NullMarked
package org.poissontables.generator.lookup;

import org.jspecify.annotations.NullMarked;
