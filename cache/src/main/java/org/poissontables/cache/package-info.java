/** Any query, computed once and shared between processes. */
@NullMarked
package org.poissontables.cache;

import org.jspecify.annotations.NullMarked;
