/** The bytes of a table file, as docs/file-format.md specifies them. Not part of the API. */
@NullMarked
package org.poissontables.format;

import org.jspecify.annotations.NullMarked;
