/** Each method's definition at 50 digits, sharing no numerics with the solvers. Not part of the API. */
@NullMarked
package org.poissontables.verifier.definition;

import org.jspecify.annotations.NullMarked;
