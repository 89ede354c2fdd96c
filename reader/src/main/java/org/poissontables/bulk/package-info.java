/** The engine of the bulk calls, which works a block of bins at a time. Not part of the API. */
@NullMarked
package org.poissontables.bulk;

import org.jspecify.annotations.NullMarked;
