/** Checks a method for the properties that Porter lists as desirable. */
@NullMarked
package org.poissontables.studies.properties;

import org.jspecify.annotations.NullMarked;
