package org.poissontables.spark;

import org.apache.spark.sql.api.java.UDF2;
import org.jspecify.annotations.Nullable;
import org.poissontables.Significance;
import org.poissontables.tables.BundledTable;

/** The SQL function for the significance. It has no method or level, so the bundled table always serves it. */
final class SignificanceLookup implements UDF2<Object, Object, Double> {
    private static final long serialVersionUID = 1L;

    private transient @Nullable Significance resolved;

    @Override
    @SuppressWarnings("NullAway") // Spark's interface has no null marks, and takes null for SQL's.
    public @Nullable Double call(@Nullable Object count, @Nullable Object expected) {
        if (count == null || expected == null) {
            return null;
        }
        Significance significance = resolved;
        if (significance == null) {
            significance = BundledTable.open().significance();
            resolved = significance;
        }
        return significance.z(Arguments.count(count), Arguments.real("expected mean", expected));
    }
}
