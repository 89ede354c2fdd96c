/** Computes intervals and p-values, and writes tables. */
@NullMarked
package org.poissontables.generator;

import org.jspecify.annotations.NullMarked;
