/** Methods, levels and intervals, and their lookup. Start at {@link org.poissontables.IntervalTable}. */
@NullMarked
package org.poissontables;

import org.jspecify.annotations.NullMarked;
