package consumer;

import static org.poissontables.Method.FELDMAN_COUSINS;
import static org.poissontables.Method.GARWOOD;

import org.poissontables.Column;
import org.poissontables.ConfidenceLevel;
import org.poissontables.IntervalTable;
import org.poissontables.ShiftColumn;
import org.poissontables.generator.IntervalSolver;
import org.poissontables.studies.IntervalRule;
import org.poissontables.studies.toys.Experiments;
import org.poissontables.studies.toys.ToyStudy;
import org.poissontables.tables.BundledTable;

/** Uses a table, the solver and a study. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws InterruptedException {
        IntervalTable table = BundledTable.open();
        ShiftColumn garwood = table.column(GARWOOD, ConfidenceLevel.sigma(1));
        double[] down = new double[2];
        double[] up = new double[2];
        garwood.errorBars(new int[] {0, 1_000_000_000}, down, up);
        System.out.println("error bar of an empty bin: " + up[0]);

        ConfidenceLevel ninety = ConfidenceLevel.parse("90%");
        Column fc = table.column(FELDMAN_COUSINS, ninety, 3.2);
        System.out.println("table equals solver: "
                + fc.interval(4)
                        .equals(IntervalSolver.of(FELDMAN_COUSINS, ninety).interval(4, 3.2)));

        ToyStudy study =
                ToyStudy.of(Experiments.count(IntervalRule.of(GARWOOD, ninety, 0), 0), new double[] {8}, 100_000, 1);
        System.out.println("covers: " + (study.run().get(0).coverage() > 0.9));
    }
}
