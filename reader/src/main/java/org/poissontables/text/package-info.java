/** Numbers as people write them. Not part of the API. */
@NullMarked
package org.poissontables.text;

import org.jspecify.annotations.NullMarked;
