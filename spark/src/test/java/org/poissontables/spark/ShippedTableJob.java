package org.poissontables.spark;

import org.apache.spark.sql.SparkSession;

/** Prints upper ends from a shipped table, whether tasks run in another JVM, and the message of a miss. */
public final class ShippedTableJob {
    private ShippedTableJob() {}

    public static void main(String[] args) {
        SparkSession spark = SparkSession.builder().getOrCreate();
        PoissonFunctions.register(spark, args[0]);
        spark.sql("SELECT poisson_upper(id, 3.27, 'fc', '91%') FROM range(0, 8, 1, 4)")
                .collectAsList()
                .forEach(row -> System.out.println(row.get(0)));
        long driver = ProcessHandle.current().pid();
        System.out.println("elsewhere: "
                + spark.range(1)
                        .javaRDD()
                        .map(id -> ProcessHandle.current().pid() != driver)
                        .first());
        try {
            spark.sql("SELECT poisson_upper(id, 3.3, 'fc', '91%') FROM range(1)")
                    .collect();
        } catch (Exception e) {
            System.out.println(e.getCause().getMessage());
        }
        spark.stop();
    }
}
