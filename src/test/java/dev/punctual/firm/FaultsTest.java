package dev.punctual.firm;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.punctual.firm.memory.MemoryDriver;
import dev.punctual.model.Request;
import dev.punctual.schedule.intake.FieldIntake;
import dev.punctual.schedule.ledger.FieldLog;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.WorkOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Puts faults of release 0.1.0 back in, and checks that the simulated firm catches each. */
class FaultsTest {

    /** Not every week holds the situation in which a fault shows, so up to three are played. */
    private static void assertCaught(Supplier<Driver> faulty, String fault) {
        assertThatThrownBy(() -> LongStream.rangeClosed(1, 3).forEach(seed -> Firm.play(faulty.get(), seed, 7)))
                .isInstanceOf(AssertionError.class)
                .hasMessageFindingMatch("^seed \\d, step ")
                .hasMessageContaining(fault);
    }

    @Test
    void publishingErasesOtherDays() {
        assertCaught(
                () -> new MemoryDriver() {
                    @Override
                    public Made run(LocalDate from, LocalDate to, boolean publish) {
                        Made made = super.run(from, to, publish);
                        if (made.published()) {
                            keepOnlyDays(from, to);
                        }
                        return made;
                    }
                },
                "invariant 2: publishing changed another day");
    }

    @Test
    void aRunIgnoresTheClock() {
        assertCaught(
                () -> new MemoryDriver() {
                    @Override
                    public Made run(LocalDate from, LocalDate to, boolean publish) {
                        Instant now = now();
                        setClock(Collections.min(List.of(now, Staff.time(from, 0))));
                        Made made = super.run(from, to, publish);
                        setClock(now);
                        return made;
                    }
                },
                "invariant 1: ");
    }

    @Test
    void aResendDeletesFieldEvents() {
        assertCaught(
                () -> new AfterEachList((ledger, order) ->
                        order.events().forEach(event -> new FieldIntake(ledger).takeBack(FieldLog.id(event)))),
                "invariant 5: the stored events are not those that were sent");
    }

    @Test
    void aResendErasesAPromise() {
        assertCaught(
                () -> new AfterEachList((ledger, order) -> ledger.orders().save(List.of(order.withPromise(null)))),
                "invariant 3: the promise is not what the customer was told");
    }

    /** A faulty driver that damages each request of an imported list. */
    private static final class AfterEachList extends MemoryDriver {
        private final BiConsumer<Ledger, WorkOrder> harm;

        AfterEachList(BiConsumer<Ledger, WorkOrder> harm) {
            this.harm = harm;
        }

        @Override
        public void importList(List<Request> list, boolean complete) {
            super.importList(list, complete);
            change(ledger ->
                    list.forEach(request -> harm.accept(ledger, ledger.orders().get(request.id()))));
        }
    }
}
