/** The table that ships with the library. */
@NullMarked
package org.poissontables.tables;

import org.jspecify.annotations.NullMarked;
