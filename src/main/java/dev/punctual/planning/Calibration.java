package dev.punctual.planning;

import dev.punctual.annotation.PublicApi;
import dev.punctual.model.TimeSpread;
import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Compares what plans predicted with what then happened. Add the finished visits one by one, and then read the totals.
 * An instance is not thread-safe.
 */
@PublicApi
public final class Calibration {
    /** The upper ends of the bands of predicted late probability into which visits are grouped. */
    private static final double[] BAND_ENDS = {0.01, 0.05, 0.1, 0.2, 0.35, 0.5, 1};

    /** The tolerance at the ends of a predicted range, because plans give times only to the second. */
    private static final Duration SLACK = Duration.ofSeconds(1);

    private final Lateness[] bands = new Lateness[BAND_ENDS.length];
    private Coverage start = Coverage.NONE;
    private Coverage uncertainStart = Coverage.NONE;
    private Coverage end = Coverage.NONE;
    private int moved;

    public Calibration() {
        Arrays.fill(bands, Lateness.NONE);
    }

    public void add(Visit planned, Instant started, Instant ended) {
        start = start.with(planned.start(), started);
        end = end.with(planned.end(), ended);
        Window.Dated window = planned.window();
        // A predicted range rightly holds more than 80% of the starts if it is a single time, or if it begins with
        // waiting for the window to open. The other starts are also counted by themselves.
        Instant earliest = planned.start().p10();
        if (earliest.isBefore(planned.start().p90()) && (window == null || earliest.isAfter(window.earliestStart()))) {
            uncertainStart = uncertainStart.with(planned.start(), started);
        }
        if (window != null) {
            int band = 0;
            while (band < bands.length - 1 && planned.lateProbability() >= BAND_ENDS[band]) {
                band++;
            }
            double late =
                    Math.max(0, Duration.between(window.latestStart(), started).toMillis() / 60_000.0);
            bands[band] = bands[band].plus(
                    new Lateness(1, planned.lateProbability(), late > 0 ? 1 : 0, planned.expectedLateMinutes(), late));
        }
    }

    /** Counts a visit that was made by someone else or on another day, so that its prediction did not apply. */
    public void addMoved() {
        moved++;
    }

    public int moved() {
        return moved;
    }

    /** Returns the predicted and actual lateness of all visits that had a window. */
    public Lateness lateness() {
        return Arrays.stream(bands).reduce(Lateness.NONE, Lateness::plus);
    }

    /** Returns the lateness grouped by predicted late probability, leaving out the empty bands. */
    public List<Band> bands() {
        return IntStream.range(0, bands.length)
                .filter(band -> bands[band].visits() > 0)
                .mapToObj(band -> new Band(band == 0 ? 0 : BAND_ENDS[band - 1], BAND_ENDS[band], bands[band]))
                .toList();
    }

    /** Counts the actual starts against their predicted ranges. At least 80% should be inside. */
    public Coverage start() {
        return start;
    }

    /**
     * Works like {@link #start()}, but counts only the starts that were uncertain and had no likely wait before them.
     * Of these, 80% should be inside.
     */
    public Coverage uncertainStart() {
        return uncertainStart;
    }

    /** Counts the actual ends against their predicted ranges. Unless durations are fixed, 80% should be inside. */
    public Coverage end() {
        return end;
    }

    /** The predicted and actual lateness of a group of visits, summed. */
    public record Lateness(
            int visits, double predictedLate, int late, double predictedLateMinutesSum, double actualLateMinutesSum) {
        static final Lateness NONE = new Lateness(0, 0, 0, 0, 0);

        Lateness plus(Lateness other) {
            return new Lateness(
                    visits + other.visits,
                    predictedLate + other.predictedLate,
                    late + other.late,
                    predictedLateMinutesSum + other.predictedLateMinutesSum,
                    actualLateMinutesSum + other.actualLateMinutesSum);
        }

        public double predictedLateRate() {
            return predictedLate / visits;
        }

        public double actualLateRate() {
            return (double) late / visits;
        }
    }

    /** The visits whose predicted late probability lay between two values. */
    public record Band(double fromProbability, double toProbability, Lateness lateness) {}

    /** How many actual times fell before, inside and after their range from p10 to p90. */
    public record Coverage(int before, int inside, int after) {
        static final Coverage NONE = new Coverage(0, 0, 0);

        Coverage with(TimeSpread range, Instant actual) {
            if (actual.isBefore(range.p10().minus(SLACK))) {
                return new Coverage(before + 1, inside, after);
            }
            return actual.isAfter(range.p90().plus(SLACK))
                    ? new Coverage(before, inside, after + 1)
                    : new Coverage(before, inside + 1, after);
        }

        public int visits() {
            return before + inside + after;
        }

        public double rate() {
            return (double) inside / visits();
        }
    }
}
