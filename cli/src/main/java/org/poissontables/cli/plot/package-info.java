/** Draws plots, and keeps the rows that are to be drawn. */
@NullMarked
package org.poissontables.cli.plot;

import org.jspecify.annotations.NullMarked;
