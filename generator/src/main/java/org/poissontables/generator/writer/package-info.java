/** Turns a directory's entries into a table's bytes. Not part of the API. */
@NullMarked
package org.poissontables.generator.writer;

import org.jspecify.annotations.NullMarked;
