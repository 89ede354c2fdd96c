package org.poissontables.spark;

import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Method;
import org.poissontables.studies.IntervalRule;
import org.poissontables.studies.toys.Experiment;
import org.poissontables.studies.toys.Experiments;
import org.poissontables.studies.toys.Tally;
import org.poissontables.studies.toys.ToyStudy;

/**
 * For the performance page: prints the nanoseconds per toy of a study of {@code args[0]} toys, locally and on Spark.
 */
public final class Throughput {
    private static final double[] THETAS = {1, 2, 4, 8};

    private Throughput() {}

    public static void main(String[] args) throws InterruptedException {
        Experiment experiment = Experiments.count(IntervalRule.of(Method.GARWOOD, ConfidenceLevel.sigma(1), 0), 0);
        ToyStudy warmUp = ToyStudy.of(experiment, THETAS, 100_000_000, 1);
        long toys = Long.parseLong(args[0]);
        ToyStudy study = ToyStudy.of(experiment, THETAS, toys, 1);

        warmUp.run();
        long start = System.nanoTime();
        List<Long> local = study.run(2, done -> {}).stream().map(Tally::covered).toList();
        System.out.println("localToys " + (double) (System.nanoTime() - start) / toys / THETAS.length);

        SparkSession spark = SparkSession.builder().getOrCreate();
        SparkToys.run(spark, warmUp).collect();
        start = System.nanoTime();
        List<Long> clustered = SparkToys.run(spark, study).collectAsList().stream()
                .map(row -> row.getLong(2))
                .toList();
        System.out.println("sparkToys " + (double) (System.nanoTime() - start) / toys / THETAS.length);
        spark.stop();
        if (!clustered.equals(local)) {
            throw new IllegalStateException("the tallies differ: " + clustered + " and " + local);
        }
    }
}
