package dev.punctual.risk.sweep;

import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.risk.TrafficLine;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The evaluator that steers the search. It treats the whole route as one Markov chain: a token passes through the
 * phases of each service, and a gate before each service holds the token until the window opens. A stop is late exactly
 * when the token has not passed its gate at its due time.
 *
 * <p>Each search thread has its own instance. For each route, the itinerary is turned into {@link Stages}, and one
 * probability vector is carried forward in time from gate to gate. Each stop's late probability and expected late
 * minutes are read on the way. Nothing is allocated once the arrays have grown to the longest route.
 *
 * <p>Without traffic the figures are exact, unless a duration has phases too fast to follow. With traffic, each leg is
 * approximated by a {@link TrafficLine}.
 */
public final class SweepEvaluator implements RouteEvaluator {
    /** A leading block with less mass than this is dropped. */
    private static final double DRAINED = 1e-11;

    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Stages stages;
    private final double tardinessDeviations;
    private final UniformizedSteps steps = new UniformizedSteps();
    private double[] vector = new double[0];

    private double now;
    /** The first stage whose block may hold mass. Earlier blocks are empty, and stay so. */
    private int first;
    /** The first stage whose gate is closed. */
    private int closed;
    /** The probability of not having been late so far, whether that mass is in the blocks or past them. */
    private double alive;

    public SweepEvaluator(TrafficLine line) {
        this(line, UniformizedSteps.COARSE);
    }

    public SweepEvaluator(TrafficLine line, double tardinessDeviations) {
        this.tardinessDeviations = tardinessDeviations;
        stages = new Stages(line);
    }

    /** Whether this itinerary's figures need no approximation. */
    public boolean isExact(Itinerary itinerary) {
        stages.lay(itinerary);
        return stages.exact;
    }

    @Override
    public double tardiness(Itinerary itinerary, Lateness lateness) {
        start(itinerary, tardinessDeviations);
        lateness.reset(itinerary.size);
        while (true) {
            openGates();
            double horizon = closed < stages.count ? stages.gate[closed] : lastRead();
            double rate = highestRate();
            double until = endOfInterval(horizon, rate);
            boolean keep = until < horizon || closed < stages.count;
            advance(rate, until, keep, lateness);
            if (!keep) {
                return lateness.cost(itinerary);
            }
        }
    }

    @Override
    public double failureProbability(Itinerary itinerary) {
        start(itinerary, UniformizedSteps.FINE);
        for (int stage = 0; stage < stages.count; stage++) {
            if (stages.surelyLate(stage)) {
                return 1;
            }
        }
        double failed = 0;
        // Stages before this index can no longer add to the failure probability.
        int passed = 0;
        while (true) {
            openGates();
            double nextDue = NEVER;
            for (int stage = passed; stage < closed; stage++) {
                if (stages.due[stage] <= now) {
                    passed = stage + 1;
                    nextDue = NEVER;
                    double late = massBefore(stage);
                    failed += late;
                    alive -= late;
                    first = Math.max(first, stage);
                } else if (stages.due[stage] < nextDue) {
                    nextDue = stages.due[stage];
                }
            }
            double horizon = closed < stages.count && stages.gate[closed] < nextDue ? stages.gate[closed] : nextDue;
            if (horizon == NEVER) {
                return Lateness.asProbability(failed);
            }
            double rate = highestRate();
            advance(rate, endOfInterval(horizon, rate), true, null);
        }
    }

    private void start(Itinerary itinerary, double deviations) {
        steps.deviations = deviations;
        stages.lay(itinerary);
        int length = stages.phaseCount + ChainFilters.OVERHANG;
        if (vector.length < length) {
            vector = new double[2 * length];
        }
        Arrays.fill(vector, 0, length, 0);
        now = stages.gate[0];
        first = 0;
        closed = 0;
        alive = 1;
    }

    /** Lets the waiting mass through each gate that has opened by now. */
    private void openGates() {
        if (closed < stages.count && stages.gate[closed] <= now) {
            double waiting = alive - massBefore(closed);
            for (; closed < stages.count && stages.gate[closed] <= now; closed++) {
                Phases block = stages.phases[closed];
                if (block != null) {
                    waiting = block.enter(waiting, vector, stages.firstPhase[closed]);
                }
            }
        }
        while (first < closed && mass(first, first + 1) < DRAINED) {
            first++;
        }
    }

    private double massBefore(int stage) {
        return mass(first, stage);
    }

    private double mass(int fromStage, int toStage) {
        double mass = 0;
        for (int phase = stages.firstPhase[fromStage]; phase < stages.firstPhase[toStage]; phase++) {
            mass += vector[phase];
        }
        return mass;
    }

    private double highestRate() {
        double highest = 0;
        for (int stage = first; stage < closed; stage++) {
            Phases block = stages.phases[stage];
            double rate = block == null ? 0 : block.maxRate() * stages.speed[stage];
            highest = rate > highest ? rate : highest;
        }
        return highest;
    }

    private double lastRead() {
        double last = now;
        for (int stage = 0; stage < stages.count; stage++) {
            double time = stages.readAt(stage);
            last = time > last && time < NEVER ? time : last;
        }
        return last;
    }

    private double endOfInterval(double horizon, double rate) {
        return rate * (horizon - now) > UniformizedSteps.MAX_MEAN
                ? now + (UniformizedSteps.MAX_MEAN - 1) / rate
                : horizon;
    }

    /**
     * Takes the open blocks, one after the other, from now to the interval's end. A stage's lateness is read between
     * two blocks, from the flow across its gate, so a due time does not have to end the interval.
     */
    private void advance(double rate, double until, boolean keep, @Nullable Lateness lateness) {
        double stepLength = rate == 0 ? 0 : 1 / rate;
        if (rate > 0) {
            steps.start(rate * (until - now), keep);
        }
        double mass = 0;
        double timeLeft = 0;
        for (int stage = 0; stage < closed; stage++) {
            double readAt = stages.readAt(stage);
            if (lateness != null && readAt >= now && readAt <= until) {
                read(stage, rate * (readAt - now), mass, timeLeft, rate, stepLength, lateness);
            }
            Phases block = stage < first ? null : stages.phases[stage];
            if (block != null) {
                int offset = stages.firstPhase[stage];
                if (lateness != null) {
                    timeLeft += (mass * block.mean() + block.timeLeft(vector, offset)) / stages.speed[stage];
                    mass += mass(stage, stage + 1);
                }
                block.advance(steps, stages.speed[stage] * stepLength, keep, vector, offset);
            }
        }
        now = until;
    }

    private void read(
            int stage,
            double meanSteps,
            double mass,
            double timeLeft,
            double rate,
            double stepLength,
            Lateness lateness) {
        double probability = 0;
        double minutes = 0;
        if (mass > 0) {
            steps.read(meanSteps, mass, timeLeft * rate);
            probability = steps.massBefore;
            minutes = steps.stepsLeft * stepLength;
        }
        if (stages.surelyLate(stage)) {
            probability = 1;
            minutes += stages.gate[stage] - stages.due[stage];
        }
        lateness.set(stages.stop[stage], probability, minutes * stages.stretch[stage]);
    }

    @Override
    public boolean holdsLimits() {
        return true;
    }
}
