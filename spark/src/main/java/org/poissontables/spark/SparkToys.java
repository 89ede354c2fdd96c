package org.poissontables.spark;

import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.poissontables.studies.toys.Tally;
import org.poissontables.studies.toys.ToyStudy;
import scala.Tuple2;
import scala.Tuple3;

/**
 * Runs a study's blocks as Spark tasks. The tallies are those of {@link ToyStudy#run()}, whatever the partitioning and
 * whichever tasks are retried. The result has a row for each point, in order, with the columns {@code theta}, {@code
 * toys}, {@code covered}, {@code coverage} and {@code error}.
 */
public final class SparkToys {
    private static final int TASKS_PER_CORE = 8;
    /** A few seconds of plain toys: the most that a lost task should cost. */
    private static final int BLOCKS_PER_TASK = 4096;

    private static final int MAX_TASKS = 100_000;

    private SparkToys() {}

    /** Returns the study's result, cut into enough tasks to keep the cluster busy. */
    public static Dataset<Row> run(SparkSession spark, ToyStudy study) {
        long tasks = Math.max(
                blocks(study) / BLOCKS_PER_TASK,
                (long) TASKS_PER_CORE * spark.sparkContext().defaultParallelism());
        return run(spark, study, (int) Math.min(MAX_TASKS, tasks));
    }

    /** Returns the study's result, cut into at most this many tasks. */
    public static Dataset<Row> run(SparkSession spark, ToyStudy study, int partitions) {
        if (partitions < 1) {
            throw new IllegalArgumentException("the number of partitions must be at least 1, not " + partitions);
        }
        long perPoint = study.blocksPerPoint();
        JavaRDD<Row> rows = spark.range(0, blocks(study), 1, (int) Math.min(partitions, blocks(study)))
                .javaRDD()
                .mapToPair(index -> {
                    int point = (int) (index / perPoint);
                    return new Tuple2<>(point, pack(study.runBlock(point, index % perPoint)));
                })
                .reduceByKey((first, second) -> pack(unpack(first).plus(unpack(second))), 1)
                .sortByKey(true, 1)
                .map(point -> row(unpack(point._2())));
        return spark.createDataFrame(
                rows, StructType.fromDDL("theta DOUBLE, toys BIGINT, covered BIGINT, coverage DOUBLE, error DOUBLE"));
    }

    private static long blocks(ToyStudy study) {
        return Math.multiplyExact(study.blocksPerPoint(), study.points());
    }

    /** Tuples pass through every serializer that Spark can be set to use, which records do not. */
    private static Tuple3<Double, Long, Long> pack(Tally tally) {
        return new Tuple3<>(tally.theta(), tally.toys(), tally.covered());
    }

    private static Tally unpack(Tuple3<Double, Long, Long> packed) {
        return new Tally(packed._1(), packed._2(), packed._3());
    }

    private static Row row(Tally tally) {
        return RowFactory.create(tally.theta(), tally.toys(), tally.covered(), tally.coverage(), tally.error());
    }
}
