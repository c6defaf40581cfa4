package dev.punctual.firm;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.punctual.firm.memory.MemoryDriver;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Thirty days of a simulated firm for each seed, with every invariant checked after every step. For more seeds, set
 * {@code -Dfirm.seeds=1000}, and {@code -Dfirm.from} for the first.
 */
class FirmTest {

    private static final int DAYS = 30;
    private static final int USUAL_SEEDS = 24;

    /** The kinds of happening that the simulation must cover, each at least once for every eight seeds. */
    private static final List<String> KINDS = List.of(
            "nightly run",
            "caught-up run",
            "midday run",
            "run as a draft",
            "replan as a draft",
            "late publishing",
            "late publishing, refused",
            "replan",
            "replan that may displace",
            "replan from the future",
            "replan from the past",
            "live view",
            "alerts",
            "offers",
            "booking",
            "booking of a stored request",
            "rebooking",
            "booking on a day not yet planned",
            "urgent booking",
            "visit displaced",
            "move",
            "move, refused",
            "handover by a move",
            "handover in the field",
            "promise",
            "promise released",
            "automatic promise",
            "broken promise",
            "hold",
            "hold released",
            "hold gives way",
            "new orders",
            "after link",
            "stale list",
            "complete list",
            "stale edit",
            "postponement",
            "postponement by PUT",
            "cancellation",
            "cancellation by omission",
            "cancellation by event",
            "reopening by list",
            "reopening by hand",
            "sick call",
            "sick call dated back",
            "technician leaves",
            "overrun",
            "lunch pause",
            "overnight pause",
            "night without a pause",
            "job on a night shift",
            "not completed",
            "return visit",
            "event twice",
            "event late",
            "event out of order");

    @Test
    void everyInvariantHoldsAfterEveryStep() {
        long first = Long.getLong("firm.from", 1);
        int seeds = Integer.getInteger("firm.seeds", USUAL_SEEDS);
        Map<String, Integer> counts = Collections.synchronizedMap(new TreeMap<>());

        List<AssertionError> failures = LongStream.range(first, first + seeds)
                .parallel()
                .boxed()
                .flatMap(seed -> play(seed, counts).stream())
                .toList();

        if (!failures.isEmpty()) {
            throw new AssertionError(
                    failures.size() + " of " + seeds + " seeds fail:\n"
                            + failures.stream().map(Throwable::getMessage).collect(Collectors.joining("\n")),
                    failures.get(0));
        }
        if (seeds >= USUAL_SEEDS) {
            KINDS.forEach(
                    kind -> assertThat(counts.getOrDefault(kind, 0)).as(kind).isGreaterThanOrEqualTo(seeds / 8));
        }
    }

    private static Optional<AssertionError> play(long seed, Map<String, Integer> counts) {
        try {
            Firm.play(new MemoryDriver(), seed, DAYS).forEach((kind, count) -> counts.merge(kind, count, Integer::sum));
            return Optional.empty();
        } catch (AssertionError failure) {
            return Optional.of(failure);
        }
    }

    /**
     * Two seeds with rare cases. In the first, a finish is reported after a sick call. In the second, a late draft
     * gives back a visit that a sick call had ruled out.
     */
    @ParameterizedTest
    @ValueSource(longs = {387, 514})
    void everyInvariantHoldsAroundASickCall(long seed) {
        assertThat(play(seed, new TreeMap<>())).isEmpty();
    }

    @Test
    void aSeedGivesTheSameDaysAgain() {
        assertThat(Firm.play(new MemoryDriver(), 3, 5)).isEqualTo(Firm.play(new MemoryDriver(), 3, 5));
    }

    /** Only the driver in {@code firm.memory} may call the product's rules. */
    @Test
    void theWorldAndItsCheckerShareNoCodeWithTheSchedule() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.punctual.firm.memory")
                .and()
                .haveNameNotMatching(".*Test(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "dev.punctual.schedule..",
                        "dev.punctual.planning..",
                        "dev.punctual.search..",
                        "dev.punctual.store..",
                        "dev.punctual.firm.memory..")
                .check(new ClassFileImporter().importPackages("dev.punctual.firm"));
    }
}
