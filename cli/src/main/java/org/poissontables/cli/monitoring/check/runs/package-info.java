/** The files of a check: which are good runs, and how their bins are paired with those of the run. */
@NullMarked
package org.poissontables.cli.monitoring.check.runs;

import org.jspecify.annotations.NullMarked;
