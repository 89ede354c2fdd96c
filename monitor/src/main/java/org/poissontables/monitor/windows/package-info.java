/** Not part of the API: the test of every window, which a trigger and a scan share. */
@NullMarked
package org.poissontables.monitor.windows;

import org.jspecify.annotations.NullMarked;
