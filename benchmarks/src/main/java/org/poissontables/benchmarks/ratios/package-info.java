/** Runs the benchmarks, and judges and publishes their ratios. */
@NullMarked
package org.poissontables.benchmarks.ratios;

import org.jspecify.annotations.NullMarked;
