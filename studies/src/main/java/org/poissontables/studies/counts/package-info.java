/** The counts that a Poisson mean can give. Not part of the API. */
@NullMarked
package org.poissontables.studies.counts;

import org.jspecify.annotations.NullMarked;
