package dev.punctual.search.objective;

import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Request;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Gives each request a value, which is what a plan loses by not serving it. The values are spaced so that comparing
 * their sums ranks promises, pins, prior places and priorities in the right order.
 */
public final class RequestValues {
    /**
     * The fallback for large problems. With thousands of requests in each of several ranks, a value that outweighs all
     * lower ones together overflows a long. A request then outweighs any this many lower ones, which is more than one
     * visit can make room for.
     */
    private static final int MOST_OUTWEIGHED_WHEN_LARGE = 64;

    private final long[] values;
    private final int mostOutweighed;

    private RequestValues(List<Request> requests, int mostOutweighed) {
        this.mostOutweighed = mostOutweighed;
        long optional = requests.stream()
                .filter(Request::optional)
                .mapToLong(Request::priority)
                .sum();
        values = requests.stream()
                .mapToLong(request -> request.priority() * (request.optional() ? 1 : optional + 1))
                .toArray();
    }

    /**
     * Returns each request's value. One unit of a required request's priority outweighs all optional requests together.
     * Above that, in rising order: a request with a place in the prior plan outweighs all without one, a pinned request
     * all that are not pinned, and a promised request all that are not promised. Among promised requests, one with a
     * prior place outweighs all without.
     *
     * @param placed the ids of the requests that have a place in the prior plan
     * @param firm whether a prior place counts for a request that is not promised
     */
    public static long[] of(List<Request> requests, Set<String> placed, boolean firm, Set<String> promised) {
        IntPredicate hasPriorPlace = i -> placed.contains(requests.get(i).id());
        IntPredicate isPromised = i -> promised.contains(requests.get(i).id());
        IntPredicate isPinned = i -> requests.get(i).pin() != null;
        for (int mostOutweighed : List.of(Integer.MAX_VALUE, MOST_OUTWEIGHED_WHEN_LARGE)) {
            RequestValues ranked = new RequestValues(requests, mostOutweighed);
            if ((!firm || ranked.raise(hasPriorPlace, hasPriorPlace.negate()))
                    && ranked.raise(isPinned, isPinned.negate())
                    && ranked.raise(isPromised, isPromised.negate())
                    && ranked.raise(isPromised.and(hasPriorPlace), isPromised.and(hasPriorPlace.negate()))) {
                return ranked.values;
            }
        }
        throw new InvalidInputException("requests", "are too many to rank with such high priorities; use lower ones");
    }

    /**
     * Raises the values of some requests above the sum of the outweighed ones. Returns false if the total no longer
     * fits a long.
     */
    private boolean raise(IntPredicate raised, IntPredicate outweighed) {
        long[] lower = IntStream.range(0, values.length)
                .filter(outweighed)
                .mapToLong(i -> values[i])
                .sorted()
                .toArray();
        long lift = Arrays.stream(lower)
                .skip(Math.max(0, lower.length - mostOutweighed))
                .sum();
        long total = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] += raised.test(i) ? lift : 0;
            total += values[i];
            if (values[i] < 0 || total < 0) {
                return false;
            }
        }
        return true;
    }
}
