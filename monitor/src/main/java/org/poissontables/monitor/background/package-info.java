/** Not part of the API: the ways in which a trigger learns its mean from the stream. */
@NullMarked
package org.poissontables.monitor.background;

import org.jspecify.annotations.NullMarked;
