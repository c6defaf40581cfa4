package dev.punctual.store.database;

import dev.punctual.input.Checks;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.hibernate.query.SelectionQuery;
import org.jspecify.annotations.Nullable;

/**
 * A part of a list.
 *
 * @param next the cursor of the following part; absent at the end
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
     * Which part is wanted.
     *
     * @param after the sort key of the last item already seen; empty at the start
     */
    public record Wanted(String after, int limit) {
        public Wanted {
            new Checks().between("limit", limit, 1, MAX_LIMIT).throwIfAny();
        }

        /** In a list that is newest first, the position below which this part begins. */
        public long before() {
            return position(Long.MAX_VALUE);
        }

        /** In a list that goes by positions, the last one that was seen, or else the given one. */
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

        /** From up to one item more than the limit, which shows whether more follow. */
        public <T> Page<T> of(List<T> found, Function<T, String> sortKey) {
            return found.size() <= limit
                    ? new Page<>(found, null)
                    : new Page<>(found.subList(0, limit), sortKey.apply(found.get(limit - 1)));
        }
    }
}
