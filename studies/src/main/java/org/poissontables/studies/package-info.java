/** Exact coverage of an interval rule, and combining runs. */
@NullMarked
package org.poissontables.studies;

import org.jspecify.annotations.NullMarked;
