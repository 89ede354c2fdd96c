/** What every engine gives. Not part of the API. */
@NullMarked
package org.poissontables.generator.construction;

import org.jspecify.annotations.NullMarked;
