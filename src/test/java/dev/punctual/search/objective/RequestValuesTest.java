package dev.punctual.search.objective;

import static org.assertj.core.api.Assertions.assertThat;

import dev.punctual.model.Pin;
import dev.punctual.model.Request;
import dev.punctual.travel.Location;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Checks that request values keep their ranking in a very large problem. */
class RequestValuesTest {
    @Test
    void aLargeFirmWithEveryRankStillPutsPromisesFirst() {
        List<Request> requests = IntStream.range(0, 10_000)
                .mapToObj(i -> Request.builder("r" + i, Location.at(52, 13))
                        .priority(1 + i % 10)
                        .optional(i % 3 == 0)
                        .pin(i % 17 == 0 ? new Pin("t", null) : null)
                        .build())
                .toList();
        Set<String> placed = IntStream.range(0, 8000).mapToObj(i -> "r" + i).collect(Collectors.toSet());
        Set<String> promised =
                IntStream.range(4000, 8500).mapToObj(i -> "r" + i).collect(Collectors.toSet());

        long[] values = RequestValues.of(requests, placed, true, promised);

        long leastPromised = Arrays.stream(values, 4000, 8500).min().orElseThrow();
        long bestDozen = LongStream.concat(Arrays.stream(values, 0, 4000), Arrays.stream(values, 8500, 10_000))
                .sorted()
                .skip(5500 - 12)
                .sum();
        assertThat(leastPromised).isGreaterThan(bestDozen);
        assertThat(Arrays.stream(values)
                        .mapToObj(BigInteger::valueOf)
                        .reduce(BigInteger.ZERO, BigInteger::add)
                        .bitLength())
                .isLessThan(64);
    }
}
