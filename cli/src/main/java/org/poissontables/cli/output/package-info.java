/** Writes rows as text, CSV or JSON. */
@NullMarked
package org.poissontables.cli.output;

import org.jspecify.annotations.NullMarked;
