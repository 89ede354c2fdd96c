/** Not part of the API: what a stream shows against the false-alarm rate that its trigger states. */
@NullMarked
package org.poissontables.monitor.doubts;

import org.jspecify.annotations.NullMarked;
