import java.io.IOException;
import java.nio.file.Path;
import org.poissontables.Column;
import org.poissontables.ColumnInfo;
import org.poissontables.IntervalTable;

/** Run with a released reader: every column of that release's table must be in a newer table, with the same ends. */
public final class SameAnswers {
    private SameAnswers() {}

    /** Takes the older table and the newer one. */
    public static void main(String[] args) throws IOException {
        IntervalTable older = IntervalTable.open(Path.of(args[0]));
        IntervalTable newer = IntervalTable.open(Path.of(args[1]));
        newer.preload();
        for (ColumnInfo info : older.columns()) {
            Column was = older.column(info.method(), info.level(), info.background());
            Column is = newer.column(info.method(), info.level(), info.background());
            for (long n = 0; n <= was.maxCount(); n += n > was.lastStoredCount() ? n : 1) {
                if (!is.interval(n).equals(was.interval(n))) {
                    throw new IllegalStateException(info + " has changed at the count " + n);
                }
            }
        }
        System.out.println(older.columns().size() + " columns are unchanged.");
    }
}
