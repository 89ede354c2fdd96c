/** Draws plots and the comparison page. */
@NullMarked
package org.poissontables.cli.plot;

import org.jspecify.annotations.NullMarked;
