package dev.punctual.store.database;

import dev.punctual.input.Checks;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.hibernate.query.SelectionQuery;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list.
 *
 * @param next the cursor of the following page; null on the last page
 */
public record Page<T>(List<T> items, @Nullable String next) {
    public static final int MAX_LIMIT = 10_000;

    public Page {
        items = List.copyOf(items);
    }

    public <R> Page<R> map(Function<T, R> conversion) {
        return new Page<>(Convert.list(items, conversion), next);
    }

    /**
     * The page that a caller asks for.
     *
     * @param after the sort key of the last item already seen; empty at the start
     */
    public record Wanted(String after, int limit) {
        public Wanted {
            new Checks().between("limit", limit, 1, MAX_LIMIT).throwIfAny();
        }

        /** For a list that is newest first: the position below which this page begins. */
        public long before() {
            return position(Long.MAX_VALUE);
        }

        /**
         * For a list in order of position: the last position that the caller saw, or {@code atTheStart} on the first
         * page.
         */
        public long position(long atTheStart) {
            new Checks()
                    .that(after.matches("\\d{0,18}"), "cursor", "must be the nextCursor of an earlier answer")
                    .throwIfAny();
            return after.isEmpty() ? atTheStart : Long.parseLong(after);
        }

        public <T> Page<T> newest(SelectionQuery<T> query, ToLongFunction<T> position) {
            return of(query, row -> Long.toString(position.applyAsLong(row)));
        }

        public <T> Page<T> of(SelectionQuery<T> query, Function<T, String> sortKey) {
            return of(query.setMaxResults(limit + 1).getResultList(), sortKey);
        }

        /**
         * Makes a page from a query result. The query must ask for one item over the limit, to show whether more
         * follow.
         */
        public <T> Page<T> of(List<T> found, Function<T, String> sortKey) {
            return found.size() <= limit
                    ? new Page<>(found, null)
                    : new Page<>(found.subList(0, limit), sortKey.apply(found.get(limit - 1)));
        }
    }
}
