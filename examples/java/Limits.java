import java.util.Locale;
import org.poissontables.ConfidenceLevel;
import org.poissontables.Method;
import org.poissontables.generator.Intervals;
import org.poissontables.tables.BundledTable;

/** Prints two CLs limits: one that the bundled table holds, and one that is solved. */
public final class Limits {
    private Limits() {}

    public static void main(String[] args) {
        Intervals cls = Intervals.of(BundledTable.open(), Method.CLS, ConfidenceLevel.parse("95%"));
        print(cls, 3, 2.5);
        print(cls, 180, 180.5);
    }

    private static void print(Intervals intervals, long count, double background) {
        double[] ends = new double[2];
        Intervals.Source source = intervals.lookup(count, background, ends);
        System.out.printf(Locale.ROOT, "%.4f %s%n", ends[1], source);
    }
}
