/** The Chronicle Map behind the cache. Not part of the API. */
@NullMarked
package org.poissontables.cache.store;

import org.jspecify.annotations.NullMarked;
