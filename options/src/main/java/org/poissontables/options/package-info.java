/** The options that the command line and the Spark job share. Not part of the API. */
@NullMarked
package org.poissontables.options;

import org.jspecify.annotations.NullMarked;
