package dev.punctual.search;

import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Request;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What is lost if a request is not served, with the order of objectives folded into one number. */
final class Values {
    private Values() {}

    /**
     * A required request's unit of priority outweighs all optional ones together, a request with a seat all without,
     * a pinned one all that are not pinned, and a promised one all that are not promised. A promise that has a seat
     * outweighs all those that have none.
     *
     * @param firm whether a seat counts for a request that is not promised
     */
    static long[] of(List<Request> requests, Set<String> seated, boolean firm, Set<String> promised) {
        long optional = requests.stream()
                .filter(Request::optional)
                .mapToLong(Request::priority)
                .sum();
        long[] values = requests.stream()
                .mapToLong(request -> request.priority() * (request.optional() ? 1 : optional + 1))
                .toArray();
        try {
            IntPredicate isSeated = i -> seated.contains(requests.get(i).id());
            IntPredicate isPromised = i -> promised.contains(requests.get(i).id());
            raise(values, i -> firm && isSeated.test(i));
            raise(values, i -> requests.get(i).pin() != null);
            raise(values, isPromised);
            raise(values, isPromised.and(isSeated), isPromised.and(isSeated.negate()));
        } catch (ArithmeticException overflow) {
            // Without seats, the model's limits keep the sum within a long.
            throw new InvalidInputException(
                    "requests", "are too many to rank with such high priorities; use lower ones");
        }
        return values;
    }

    private static void raise(long[] values, IntPredicate raised) {
        raise(values, raised, raised.negate());
    }

    private static void raise(long[] values, IntPredicate raised, IntPredicate outweighed) {
        long others = IntStream.range(0, values.length)
                .filter(outweighed)
                .mapToLong(i -> values[i])
                .sum();
        long total = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] += raised.test(i) ? others : 0;
            total = Math.addExact(total, values[i]);
        }
    }
}
