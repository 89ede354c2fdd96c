package org.poissontables.format;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import org.poissontables.Method;

/**
 * One end of the interval at large counts: slope·n + (z + zRest)·√n + Σ c[k]·n^(−k/2). The generator stores this same
 * arithmetic's results for large counts, so an answer does not depend on where a table stops.
 */
public final class EndSeries {
    /** The series is within 1 ulp for counts above this. */
    public static final int VALID_ABOVE = 1000;
    /** The last count with a series: past it a double cannot hold every whole number. */
    public static final long MAX_COUNT = 1L << 53;
    /** The number of coefficients c[k]. */
    public static final int TERMS = 8;
    /** The stored length: slope, z, zRest, the c[k] and one unused double. */
    public static final int BYTES = 96;

    // Fields and not an array: a lookup then has no loop and no range check.
    private final double slope;
    private final double z;
    private final double zRest;
    private final double c0;
    private final double c1;
    private final double c2;
    private final double c3;
    private final double c4;
    private final double c5;
    private final double c6;
    private final double c7;

    /** Takes slope, z, zRest and the c[k], in that order. */
    public EndSeries(DoubleBuffer values) {
        slope = values.get(0);
        z = values.get(1);
        zRest = values.get(2);
        c0 = values.get(3);
        c1 = values.get(4);
        c2 = values.get(5);
        c3 = values.get(6);
        c4 = values.get(7);
        c5 = values.get(8);
        c6 = values.get(9);
        c7 = values.get(10);
    }

    /** Returns whether a method's ends are smooth in the count, so that series can continue its columns. */
    public static boolean continues(Method method) {
        return switch (method) {
            case GARWOOD, UPPER_LIMIT, LOWER_LIMIT, MID_P, SQRT_N -> true;
            default -> false;
        };
    }

    /** Appends the stored form. */
    public void writeTo(ByteBuffer bytes) {
        for (double value : new double[] {slope, z, zRest, c0, c1, c2, c3, c4, c5, c6, c7, 0}) {
            bytes.putDouble(value);
        }
    }

    /** Returns the end for the count {@code n}. The order of the operations is part of the file format. */
    public double at(double n) {
        double root = Math.sqrt(n);
        double t = 1 / root;
        double t2 = t * t;
        double low = (c0 + c1 * t) + t2 * (c2 + c3 * t);
        double high = (c4 + c5 * t) + t2 * (c6 + c7 * t);
        double rest = (low + (t2 * t2) * high) + zRest * root;
        double base = slope * n;
        double step = z * root;
        double sum = base + step;
        double lost = step - (sum - base);
        return sum + (lost + rest);
    }

    /** Writes √n and 1/√n, which both ends' series need. */
    public static void roots(double[] counts, int length, double[] roots, double[] inverses) {
        for (int i = 0; i < length; i++) {
            double root = Math.sqrt(counts[i]);
            roots[i] = root;
            inverses[i] = 1 / root;
        }
    }

    /** Does what {@link #at} does for each count, in passes: the JIT does not reliably vectorise all of it as one. */
    public void fill(double[] counts, double[] roots, double[] inverses, int length, double[] out) {
        highTerms(inverses, length, out);
        addLowTerms(roots, inverses, length, out);
        addLeadingTerms(counts, roots, length, out);
    }

    private void highTerms(double[] inverses, int length, double[] out) {
        for (int i = 0; i < length; i++) {
            double t = inverses[i];
            double t2 = t * t;
            out[i] = (t2 * t2) * ((c4 + c5 * t) + t2 * (c6 + c7 * t));
        }
    }

    private void addLowTerms(double[] roots, double[] inverses, int length, double[] out) {
        for (int i = 0; i < length; i++) {
            double t = inverses[i];
            out[i] = (((c0 + c1 * t) + (t * t) * (c2 + c3 * t)) + out[i]) + zRest * roots[i];
        }
    }

    private void addLeadingTerms(double[] counts, double[] roots, int length, double[] out) {
        for (int i = 0; i < length; i++) {
            double base = slope * counts[i];
            double step = z * roots[i];
            double sum = base + step;
            out[i] = sum + ((step - (sum - base)) + out[i]);
        }
    }
}
