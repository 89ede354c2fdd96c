/** Reads users' files as rows of named cells. */
@NullMarked
package org.poissontables.cli.input;

import org.jspecify.annotations.NullMarked;
