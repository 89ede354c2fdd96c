package org.poissontables.generator.lookup;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.poissontables.ColumnInfo;
import org.poissontables.ConfidenceLevel;
import org.poissontables.IntervalTable;
import org.poissontables.Method;

/** Keeps the {@link Route} of each method and level in use. Thread-safe. */
public final class Routes {
    /** Bounds the memory when every query brings a new level. */
    private static final int MAX_LEVELS = 1024;

    private final IntervalTable table;
    private final Map<Method, Map<ConfidenceLevel, Route>> routes = new EnumMap<>(Method.class);
    private volatile @Nullable List<ColumnInfo> directory;

    /** Creates the routes through a table. */
    public Routes(IntervalTable table) {
        this.table = table;
        for (Method method : Method.values()) {
            routes.put(method, new ConcurrentHashMap<>());
        }
    }

    /** Returns a route. After the first call for it, this allocates nothing. */
    @SuppressWarnings("NullAway") // Every method has a map.
    public Route of(Method method, ConfidenceLevel level) {
        Map<ConfidenceLevel, Route> byLevel = routes.get(method);
        Route route = byLevel.get(level);
        if (route == null) {
            if (byLevel.size() >= MAX_LEVELS) {
                byLevel.clear();
            }
            route = new Route(table, method, level, method.subtractsBackground() ? List.of() : columns(method, level));
            byLevel.put(level, route);
        }
        return route;
    }

    private List<ColumnInfo> columns(Method method, ConfidenceLevel level) {
        List<ColumnInfo> all = directory;
        if (all == null) {
            all = table.columns();
            directory = all;
        }
        List<ColumnInfo> matching = new ArrayList<>();
        for (ColumnInfo column : all) {
            if (column.method() == method && column.level().equals(level)) {
                matching.add(column);
            }
        }
        return matching;
    }
}
