/** The JMH benchmarks. Each reports nanoseconds per bin, interval or toy. */
@NullMarked
package org.poissontables.benchmarks;

import org.jspecify.annotations.NullMarked;
