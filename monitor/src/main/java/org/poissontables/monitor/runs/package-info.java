/** What is learned from good runs, and how a run is tested against it. Not part of the API. */
@NullMarked
package org.poissontables.monitor.runs;

import org.jspecify.annotations.NullMarked;
