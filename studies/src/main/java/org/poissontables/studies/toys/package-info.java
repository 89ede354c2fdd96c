/** Toy Monte Carlo coverage studies. Start at {@link org.poissontables.studies.toys.ToyStudy}. */
@NullMarked
package org.poissontables.studies.toys;

import org.jspecify.annotations.NullMarked;
