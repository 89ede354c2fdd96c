import org.apache.spark.sql.SparkSession;
import org.poissontables.spark.PoissonFunctions;

/** Error bars and a limit for every bin of a table, in SQL. */
public final class SparkBars {
    private SparkBars() {}

    public static void main(String[] args) {
        SparkSession spark = SparkSession.builder().getOrCreate();
        spark.read()
                .option("header", true)
                .option("inferSchema", true)
                .csv(args[0])
                .createOrReplaceTempView("bins");
        PoissonFunctions.register(spark);
        spark.sql("""
                SELECT decays, count,
                       poisson_interval(count, 0, 'garwood', '1sigma') AS bar,
                       poisson_upper(count, 2.5, 'feldman-cousins', '90%') AS upper_limit
                FROM bins
                """).show(false);
        spark.stop();
    }
}
