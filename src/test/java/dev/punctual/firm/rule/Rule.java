package dev.punctual.firm.rule;

import dev.punctual.firm.Job;
import dev.punctual.firm.Step;
import dev.punctual.firm.Stop;
import dev.punctual.firm.Truth;
import dev.punctual.model.Pin;
import dev.punctual.model.Visit;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One invariant. It sees only what the product shows, and the world's own truth. */
public abstract class Rule {

    /** Thrown when an invariant does not hold. */
    public static final class Broken extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Broken(String message) {
            super(message);
        }
    }

    final Truth truth;
    private final String name;

    Rule(String name, Truth truth) {
        this.name = name;
        this.truth = truth;
    }

    abstract void check(Step step);

    final void require(boolean holds, String fault, Object... facts) {
        if (!holds) {
            throw new Broken(name + ": " + fault + ": "
                    + Stream.of(facts).map(String::valueOf).collect(Collectors.joining("; ")));
        }
    }

    /**
     * Whether a forced move put the visit where its skills or pin forbid, which bind again once the hold is released.
     */
    final boolean isAgainstRecord(Stop stop) {
        Job job = truth.job(stop.id());
        Pin pin = job.record.pin();
        return job.hold == null
                && (!truth.staff.isSkilled(stop.technicianId(), job.record)
                        || (pin != null && !pin.technicianId().equals(stop.technicianId())));
    }

    /** Whether the visit has not begun, and is on a shift that has not ended. */
    final boolean isToCome(Stop stop, Instant now) {
        return stop != null
                && (stop.isPlanned() || stop.state() == Visit.State.ON_THE_WAY)
                && truth.staff.of(stop).end().isAfter(now);
    }
}
