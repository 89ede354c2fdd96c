/** Numbers and lists as people write them. Not part of the API. */
@NullMarked
package org.poissontables.generator.text;

import org.jspecify.annotations.NullMarked;
