package dev.punctual.search.objective;

import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Request;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What is lost if a request is not served, with the order of objectives folded into one number. */
public final class RequestValues {
    /**
     * With thousands of requests in each of several ranks, outweighing all lower ones together takes more than a long. A rank
     * then outweighs any so many of them, which is more than one visit can make room for.
     */
    private static final int FEW = 64;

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
     * A required request's unit of priority outweighs all optional ones together, a request with a seat all without, a pinned
     * one all that are not pinned, and a promised one all that are not promised. A promise that has a seat outweighs all those
     * that have none.
     *
     * @param firm whether a seat counts for a request that is not promised
     */
    public static long[] of(List<Request> requests, Set<String> seated, boolean firm, Set<String> promised) {
        IntPredicate isSeated = i -> seated.contains(requests.get(i).id());
        IntPredicate isPromised = i -> promised.contains(requests.get(i).id());
        IntPredicate isPinned = i -> requests.get(i).pin() != null;
        for (int mostOutweighed : List.of(Integer.MAX_VALUE, FEW)) {
            RequestValues ranked = new RequestValues(requests, mostOutweighed);
            if ((!firm || ranked.raise(isSeated, isSeated.negate()))
                    && ranked.raise(isPinned, isPinned.negate())
                    && ranked.raise(isPromised, isPromised.negate())
                    && ranked.raise(isPromised.and(isSeated), isPromised.and(isSeated.negate()))) {
                return ranked.values;
            }
        }
        throw new InvalidInputException("requests", "are too many to rank with such high priorities; use lower ones");
    }

    /** False if the values no longer add up within a long. */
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
