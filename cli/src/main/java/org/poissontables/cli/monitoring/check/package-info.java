/** The command {@code check}. Not part of the API. */
@NullMarked
package org.poissontables.cli.monitoring.check;

import org.jspecify.annotations.NullMarked;
