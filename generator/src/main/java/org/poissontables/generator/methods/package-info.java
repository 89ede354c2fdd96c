/** Which engine solves each method, and how far. Not part of the API. */
@NullMarked
package org.poissontables.generator.methods;

import org.jspecify.annotations.NullMarked;
