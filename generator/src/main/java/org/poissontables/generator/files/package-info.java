/** Safe replacement of files, and the build step of the bundled table. Not part of the API. */
@NullMarked
package org.poissontables.generator.files;

import org.jspecify.annotations.NullMarked;
