/** The command line. Its commands, flags and columns are promised; its classes are not. */
@NullMarked
package org.poissontables.cli;

import org.jspecify.annotations.NullMarked;
