import java.io.IOException;
import java.nio.file.Path;
import org.poissontables.ConfidenceLevel;
import org.poissontables.IntervalTable;
import org.poissontables.Method;
import org.poissontables.ShiftColumn;

/** Maps the table that the README generates, and looks up one limit. It needs only the reader. */
public final class Lookup {
    private Lookup() {}

    public static void main(String[] args) throws IOException {
        IntervalTable table = IntervalTable.open(Path.of("my.ptab")); // maps the file
        ShiftColumn garwood = table.column(Method.GARWOOD, ConfidenceLevel.parse("90%")); // find once, and keep
        double upper = garwood.upper(7, 3.2); // 9.948: one memory read, less b
        System.out.println(upper);
    }
}
