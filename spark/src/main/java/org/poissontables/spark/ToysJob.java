package org.poissontables.spark;

import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;
import org.poissontables.options.StudyOptions;
import org.poissontables.studies.toys.ToyStudy;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code toys} command as a job for {@code spark-submit}. */
@Command(
        name = "spark-submit poisson-tables-spark.jar",
        description = "Coverage by toy Monte Carlo on a cluster, with the tallies that 'poisson-tables toys' gives.",
        footer = {"", "Example:", "  spark-submit poisson-tables-spark.jar --theta 0:10:1 --toys 1e10 --out coverage"},
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100)
public final class ToysJob {
    enum Format {
        CSV,
        PARQUET
    }

    @Mixin
    private StudyOptions options = new StudyOptions();

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "A new folder for the result.")
    private String out = "";

    @Option(names = "--format", paramLabel = "F", description = "csv (default) or parquet.")
    private Format format = Format.CSV;

    @Option(
            names = "--partitions",
            paramLabel = "P",
            description = "Tasks for each study (default: by its size and the cores).")
    private @Nullable Integer partitions;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private ToysJob() {}

    /** Runs the job. It exits with 2 for bad arguments, before a session starts. */
    public static void main(String[] args) {
        ToysJob job = new ToysJob();
        CommandLine line =
                new CommandLine(job).setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
        try {
            if (!CommandLine.printHelpIfRequested(line.parseArgs(args))) {
                job.run(job.options.studies());
            }
        } catch (CommandLine.ParameterException | IllegalArgumentException e) {
            System.err.println("poisson-tables: " + e.getMessage());
            System.exit(2);
        }
    }

    private void run(Map<String, ToyStudy> studies) {
        SparkSession spark = SparkSession.builder()
                .appName("poisson-tables toys: " + options.describe())
                .getOrCreate();
        try {
            Dataset<Row> result = studies.entrySet().stream()
                    .map(study -> rows(spark, study.getValue())
                            .select(functions.lit(study.getKey()).as("experiment"), functions.col("*")))
                    .reduce(Dataset::union)
                    .orElseThrow();
            result.coalesce(1)
                    .write()
                    .option("header", true)
                    .format(format == Format.CSV ? "csv" : "parquet")
                    .save(out);
        } finally {
            spark.stop();
        }
    }

    private Dataset<Row> rows(SparkSession spark, ToyStudy study) {
        return partitions == null ? SparkToys.run(spark, study) : SparkToys.run(spark, study, partitions);
    }
}
