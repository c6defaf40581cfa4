package dev.punctual.schedule.order;

import dev.punctual.model.FieldEvent;
import dev.punctual.model.Pin;
import dev.punctual.model.Request;
import dev.punctual.model.Window;
import dev.punctual.planning.field.Attempt;
import dev.punctual.planning.time.RequestWindows;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Combines the ERP's record with the promise, the hold and the field's reports, to give a work order's request as it is
 * shown or planned.
 */
public final class EffectiveRequest {
    /** A window that closes this soon after a visit was given up was meant for that visit, and not for the return. */
    private static final Duration SAME_APPOINTMENT = Duration.ofHours(24);

    /**
     * A window that opens up to this long after a visit was given up still belongs to that visit: the technician came
     * early.
     */
    private static final Duration EARLY_CALL = Duration.ofMinutes(30);

    private EffectiveRequest() {}

    /** The request as API callers see it: with its status, its promise as its window, and its hold as its pin. */
    public static Request shown(WorkOrder order) {
        return held(promised(order.erp().request(), order.promise()), order.hold()).toBuilder()
                .status(order.status())
                .build();
    }

    /** The request as it is planned, with its promise as its window. The hold is not applied. */
    public static Request toPlan(WorkOrder order) {
        return promised(own(order), order.promise());
    }

    /** The ERP's record, without the windows and pinned start that belonged to a visit that was not completed. */
    public static Request own(WorkOrder order) {
        Request request = order.erp().request();
        FieldEvent givenUp = returnAfter(order).orElse(null);
        if (givenUp == null) {
            return request;
        }
        Predicate<Window> usedUp = window -> window instanceof Window.Dated dated
                && dated.earliestStart().isBefore(givenUp.time().plus(EARLY_CALL))
                && dated.latestStart().isBefore(givenUp.time().plus(SAME_APPOINTMENT));
        Pin pin = request.pin();
        if (pin != null
                && pin.start() != null
                && request.windowsInForce().stream().allMatch(usedUp)) {
            pin = pin.technicianId() == null ? null : new Pin(pin.technicianId(), null);
        }
        return request.toBuilder()
                .windows(request.windows().stream().filter(usedUp.negate()).toList())
                .pin(pin)
                .build();
    }

    /** The report that makes the current attempt a return visit, if it is one. */
    public static Optional<FieldEvent> returnAfter(WorkOrder order) {
        List<Attempt> attempts = order.events().isEmpty() ? List.of() : order.attempts();
        Attempt before = attempts.size() < 2 ? null : attempts.get(attempts.size() - 2);
        return before != null && before.stage() == Attempt.Stage.NOT_COMPLETED
                ? Optional.ofNullable(before.outcome())
                : Optional.empty();
    }

    public static Request promised(Request request, @Nullable Promise promise) {
        if (promise == null) {
            return request;
        }
        Double limit = Stream.of(request.maxLateProbability(), promise.maxLateProbability())
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
        return request.toBuilder()
                .windows(List.of(promise.window()))
                .maxLateProbability(limit)
                .build();
    }

    public static Request held(Request request, @Nullable Hold hold) {
        return hold == null
                ? request
                : request.toBuilder()
                        .pin(new Pin(
                                hold.technicianId(),
                                request.pin() == null ? null : request.pin().start()))
                        .build();
    }

    /** The request's last window, if all its windows had closed by this time and it is not an interrupted job. */
    public static Optional<Window.Dated> missed(WorkOrder order, Instant time) {
        return RequestWindows.dates(toPlan(order)).stream()
                .max(Comparator.comparing(Window.Dated::latestStart))
                .filter(last ->
                        last.latestStart().isBefore(time) && !order.attempt().isInterrupted());
    }
}
