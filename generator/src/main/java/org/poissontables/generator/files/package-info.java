/** Safe replacement of files. Not part of the API. */
@NullMarked
package org.poissontables.generator.files;

import org.jspecify.annotations.NullMarked;
