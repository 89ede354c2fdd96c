package org.poissontables.monitor.background;

/**
 * A level and a slope, fitted by least squares to the rates of blocks. A block's weight is its exposure, and fades with
 * each later block. Times are measured from their weighted mean, so that nothing cancels however long the stream is.
 */
final class Fit {
    /** The share of its weight that a block keeps when another is added. */
    private final double keep;

    private double weight;
    private double meanTime;
    private double level;
    private double slope;
    // The weighted sums of time², and of time × rate.
    private double spread;
    private double covariance;
    /** The sum of weight² / exposure, from which the Poisson variance follows. */
    private double noise;

    /** Takes the number of blocks that it remembers, in effect. */
    Fit(double memory) {
        keep = 1 - 1 / memory;
    }

    void clear() {
        weight = 0;
        meanTime = 0;
        level = 0;
        spread = 0;
        covariance = 0;
        noise = 0;
    }

    void add(double time, double rate, double exposure) {
        double older = keep * weight;
        weight = older + exposure;
        double share = exposure / weight;
        double ahead = time - meanTime;
        double shift = share * ahead;
        spread = keep * spread + older * shift * ahead;
        covariance = keep * covariance + older * shift * (rate - level);
        slope = spread > 0 ? covariance / spread : 0;
        level += share * (rate - level);
        meanTime += shift;
        noise = keep * keep * noise + exposure;
    }

    double slope() {
        return slope;
    }

    double level() {
        return level;
    }

    /** Returns the line's rate at a time. It may be negative. */
    double lineAt(double time) {
        return level + slope * (time - meanTime);
    }

    /** Returns the variance that Poisson counts give the level, over the rate. */
    double levelVariance() {
        return noise / (weight * weight);
    }

    /** Returns the same for the line at a time, as for weights that do not fade. It is good to a quarter. */
    double lineVariance(double time) {
        double ahead = time - meanTime;
        return levelVariance() * (spread > 0 ? 1 + ahead * ahead * weight / spread : 1);
    }
}
