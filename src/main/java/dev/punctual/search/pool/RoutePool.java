package dev.punctual.search.pool;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Routes that have been seen: for each set of visits and kind of shift, the cheapest order. It serves one thread. */
public final class RoutePool {
    /** A pool takes no new sets of visits beyond this number, which bounds its memory. */
    private static final int MOST = 300_000;

    private final Map<Long, Column> columns = new LinkedHashMap<>();

    public void add(Column column) {
        long key = column.key();
        Column known = columns.get(key);
        if (known == null ? !isFull() : column.cost() < known.cost()) {
            columns.put(key, column);
        }
    }

    public boolean isFull() {
        return columns.size() >= MOST;
    }

    public List<Column> columns() {
        return List.copyOf(columns.values());
    }

    /**
     * Merges several pools, keeping the cheapest order of each set of visits. The result may be larger than a full
     * pool.
     */
    public static List<Column> union(List<RoutePool> pools) {
        Map<Long, Column> all = new LinkedHashMap<>();
        pools.forEach(pool -> pool.columns.forEach(
                (key, column) -> all.merge(key, column, (one, other) -> other.cost() < one.cost() ? other : one)));
        return List.copyOf(all.values());
    }
}
