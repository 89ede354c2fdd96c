package org.poissontables.cli.plot;

import java.util.stream.DoubleStream;

/**
 * The power of ten in which an axis is drawn, so that values such as 1e-20 get ticks that can be read.
 *
 * @param exponent 0 for values of an ordinary size
 */
record Unit(int exponent) {
    private static final int LEAST_PLAIN = -3;
    private static final int MOST_PLAIN = 6;
    private static final int LEAST = -307;

    /** Returns the unit for the largest of some values that is finite. */
    static Unit of(DoubleStream values) {
        double size = values.map(Math::abs).filter(Double::isFinite).max().orElse(0);
        int exponent = size == 0 ? 0 : Math.max(LEAST, (int) Math.floor(Math.log10(size)));
        return new Unit(exponent < LEAST_PLAIN || exponent > MOST_PLAIN ? exponent : 0);
    }

    double measure(double value) {
        return exponent == 0 ? value : value / Math.pow(10, exponent);
    }

    String title(String quantity) {
        return exponent == 0 ? quantity : quantity + " (× 1e" + exponent + ")";
    }
}
