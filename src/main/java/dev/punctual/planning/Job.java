package dev.punctual.planning;

import dev.punctual.model.FieldEvent;
import dev.punctual.model.Request;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the work on one request.
 *
 * @param presumed its times are the plan's, as its shift has sent no report
 */
record Job(
        Request request,
        String technicianId,
        @Nullable Instant left,
        @Nullable Instant started,
        @Nullable Instant finished,
        boolean presumed) {
    static final Comparator<Job> IN_ORDER = Comparator.comparing(Job::firstSign).thenComparing(job -> job.request.id());

    /** The furthest step decides whose job it is, and of equal steps the latest. */
    private static final Comparator<FieldEvent> BY_WEIGHT = Comparator.comparing(FieldEvent::type)
            .thenComparing(FieldEvent::time)
            .thenComparing(event -> Objects.requireNonNull(event.technicianId()));

    /** From the request's own events. A cancellation ends a job that has started, and undoes a mere departure. */
    static Optional<Job> of(Request request, List<FieldEvent> events) {
        Instant cancelled =
                times(events, FieldEvent.Type.CANCELLED).min(Instant::compareTo).orElse(null);
        return events.stream()
                .filter(event -> event.type() != FieldEvent.Type.CANCELLED)
                .max(BY_WEIGHT)
                .filter(last -> cancelled == null || last.type() != FieldEvent.Type.ON_THE_WAY)
                .map(last -> {
                    String technicianId = Objects.requireNonNull(last.technicianId());
                    List<FieldEvent> own = events.stream()
                            .filter(event -> technicianId.equals(event.technicianId()))
                            .toList();
                    Instant started = times(own, FieldEvent.Type.STARTED)
                            .min(Instant::compareTo)
                            .orElse(null);
                    Instant finished = times(own, FieldEvent.Type.FINISHED)
                            .max(Instant::compareTo)
                            .orElse(
                                    cancelled != null && started != null && cancelled.isAfter(started)
                                            ? cancelled
                                            : null);
                    return new Job(
                            request,
                            technicianId,
                            times(own, FieldEvent.Type.ON_THE_WAY)
                                    .max(Instant::compareTo)
                                    .orElse(null),
                            started,
                            finished == null || started == null ? finished : Instants.later(started, finished),
                            false);
                });
    }

    private static Stream<Instant> times(List<FieldEvent> events, FieldEvent.Type type) {
        return events.stream().filter(event -> event.type() == type).map(FieldEvent::time);
    }

    boolean hasBegun() {
        return started != null || finished != null;
    }

    /** When the technician was first known to be there or, short of that, to have left for it. */
    Instant firstSign() {
        return Objects.requireNonNull(started != null ? started : finished != null ? finished : left);
    }

    Instant lastSign() {
        return finished != null ? finished : firstSign();
    }
}
