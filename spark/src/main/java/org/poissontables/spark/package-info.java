/** SQL functions and toy studies on Apache Spark. */
@NullMarked
package org.poissontables.spark;

import org.jspecify.annotations.NullMarked;
