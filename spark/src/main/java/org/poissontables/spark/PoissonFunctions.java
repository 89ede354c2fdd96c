package org.poissontables.spark;

import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Registers {@code poisson_lower}, {@code poisson_upper} and {@code poisson_interval} over (count, background, method,
 * level). The last gives a struct of {@code lower} and {@code upper}. It also registers {@code
 * poisson_significance} over (count, expected mean). Any null argument gives null.
 */
public final class PoissonFunctions {
    private PoissonFunctions() {}

    /** Registers the functions on the bundled table; what it lacks is computed. */
    public static void register(SparkSession spark) {
        registerOn(spark, null);
    }

    /**
     * Registers the functions, with intervals from your own table alone, so that a miss fails.
     *
     * @param spark the session
     * @param shippedFile the name, without its folder, of a table shipped with {@code --files} or {@code addFile}
     */
    public static void register(SparkSession spark, String shippedFile) {
        registerOn(spark, shippedFile);
    }

    private static void registerOn(SparkSession spark, @Nullable String shippedFile) {
        StructType both =
                new StructType().add("lower", DataTypes.DoubleType, false).add("upper", DataTypes.DoubleType, false);
        spark.udf().register("poisson_lower", new Lookup<Double>(shippedFile, ends -> ends[0]), DataTypes.DoubleType);
        spark.udf().register("poisson_upper", new Lookup<Double>(shippedFile, ends -> ends[1]), DataTypes.DoubleType);
        spark.udf()
                .register(
                        "poisson_interval",
                        new Lookup<Row>(shippedFile, ends -> RowFactory.create(ends[0], ends[1])),
                        both);
        spark.udf().register("poisson_significance", new SignificanceLookup(), DataTypes.DoubleType);
    }
}
