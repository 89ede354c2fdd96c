/** Pictures of a run beside its good runs, with what was found marked. */
@NullMarked
package org.poissontables.cli.plot.runs;

import org.jspecify.annotations.NullMarked;
