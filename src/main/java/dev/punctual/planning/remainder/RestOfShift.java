package dev.punctual.planning.remainder;

import dev.punctual.model.Absence;
import dev.punctual.model.Limits;
import dev.punctual.model.PlannedBreak;
import dev.punctual.model.Route;
import dev.punctual.model.RouteDuration;
import dev.punctual.model.Shift;
import dev.punctual.model.Visit;
import dev.punctual.planning.progress.DayFacts;
import dev.punctual.planning.progress.Drives;
import dev.punctual.planning.progress.ShiftSoFar;
import dev.punctual.planning.progress.VisitInHand;
import dev.punctual.planning.time.Instants;
import dev.punctual.risk.RouteFigures;
import dev.punctual.travel.Location;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The remaining part of a shift, as a shift of its own whose limits are reduced by what has been used. It also joins a
 * route on that part to the past visits, which gives the route of the whole day.
 */
final class RestOfShift {
    /** The remaining part is at least this long even in overtime, because a shift must end after it starts. */
    private static final Duration LEAST_LENGTH = Duration.ofSeconds(1);

    private final ShiftSoFar soFar;
    private final Shift whole;
    private final @Nullable Shift rest;
    private boolean closed;

    /**
     * Works out the remaining part of the shift.
     *
     * @param idle whether the plan has no more visits waiting on this shift
     */
    RestOfShift(ShiftSoFar soFar, boolean idle, boolean over, DayFacts facts) {
        this.soFar = soFar;
        whole = soFar.shift;
        rest = over ? null : rest(idle, facts);
    }

    @Nullable
    Shift shift() {
        return rest;
    }

    /** Whether the shift only finishes the job in hand and takes no more work, because the technician is out. */
    boolean isClosed() {
        return closed;
    }

    private @Nullable Shift rest(boolean idle, DayFacts facts) {
        VisitInHand inHand = soFar.inHand;
        Instant start = inHand != null ? inHand.leaves() : Instants.later(facts.now(), soFar.free);
        if (idle && inHand == null && !start.isBefore(whole.end())) {
            return null;
        }
        Location from = inHand != null
                ? inHand.from()
                : idle
                                && !soFar.past.isEmpty()
                                && !whole.openEnd()
                                && arrivalAtEnd().isBefore(start)
                        ? whole.endLocation()
                        : soFar.place;
        Shift.Builder left = lessWhatIsUsed(
                whole.toBuilder(start, Instants.later(whole.end(), start.plus(LEAST_LENGTH)), from), start);
        Optional<Shift> cut = facts.outages().cut(left.build(), whole.start());
        Shift kept = cut.orElse(null);
        if (inHand == null || (kept != null && kept.start().equals(start))) {
            return kept;
        }
        // Work that has begun goes on although the technician is out, and nothing follows it until they are back.
        if (kept == null || kept.absences().size() + kept.breaks().size() == Limits.MAX_PAUSES_PER_SHIFT) {
            closed = true;
            return left.maxVisits(1).build();
        }
        return kept.toBuilder(start, kept.end(), from)
                .absences(Stream.concat(kept.absences().stream(), Stream.of(new Absence(start, kept.start())))
                        .toList())
                .build();
    }

    private Shift.Builder lessWhatIsUsed(Shift.Builder left, Instant start) {
        Map<String, Double> capacity = new HashMap<>(whole.capacity());
        soFar.served.forEach(request -> request.demand()
                .forEach((kind, amount) ->
                        capacity.computeIfPresent(kind, (unused, room) -> Math.max(0, room - amount))));
        List<Visit> begun = begun();
        double duty = isUnderWay() ? Instants.minutes(leftAt(), start) : 0;
        return left.to(whole.openEnd() ? null : whole.endLocation())
                .breaks(soFar.breaks.left())
                .capacity(capacity)
                .maxVisits(whole.maxVisits() == null ? null : Math.max(0, whole.maxVisits() - soFar.past.size()))
                .maxTravelMinutes(less(whole.maxTravelMinutes(), sum(begun, Visit::travelMinutes)))
                .maxDutyMinutes(less(whole.maxDutyMinutes(), duty))
                .fixedCost(begun.isEmpty() ? whole.fixedCost() : 0);
    }

    private static @Nullable Double less(@Nullable Double cap, double used) {
        return cap == null ? null : Math.max(0, cap - used);
    }

    /** The visits whose drive and start are in the past. */
    private List<Visit> begun() {
        Stream<Visit> running =
                Stream.ofNullable(soFar.inHand).filter(VisitInHand::running).map(VisitInHand::visit);
        return Stream.concat(soFar.past.stream(), running).toList();
    }

    /** Returns the route of the whole shift, given that of its remaining part, or null if it has no visits at all. */
    @Nullable
    Route route(@Nullable Route ahead) {
        if (ahead == null) {
            return soFar.past.isEmpty() ? null : join(wayBack(), soFar.free, whole.end());
        }
        return join(
                ahead,
                ahead.start(),
                Instants.later(whole.end(), Objects.requireNonNull(rest).end()));
    }

    private Route join(Route ahead, Instant from, Instant due) {
        List<Visit> visits = new ArrayList<>(soFar.past);
        visits.addAll(ahead.visits());
        if (soFar.inHand != null) {
            visits.set(soFar.past.size(), soFar.inHand.with(ahead.visits().get(0)));
        }
        List<PlannedBreak> breaks = new ArrayList<>(soFar.breaks.taken());
        ahead.breaks()
                .forEach(pause -> breaks.add(new PlannedBreak(
                        soFar.past.size() + pause.afterVisits(),
                        pause.minutes(),
                        pause.lateProbability(),
                        pause.expectedLateMinutes(),
                        pause.start())));
        List<Visit> begun = begun();
        double overdue = Instants.minutes(whole.end(), due);
        double onTime =
                begun.stream().mapToDouble(visit -> 1 - visit.lateProbability()).reduce(1, (a, b) -> a * b);
        double elapsed = Instants.minutes(whole.start(), from);
        RouteDuration duration = ahead.duration();
        return new Route(
                whole.id(),
                whole.technicianId(),
                whole.from(),
                ahead.to(),
                whole.start(),
                ahead.end(),
                new RouteDuration(
                        duration.meanMinutes() + elapsed,
                        duration.sdMinutes(),
                        duration.quantiles().stream()
                                .map(quantile -> new RouteDuration.Quantile(
                                        quantile.probability(), quantile.minutes() + elapsed))
                                .toList()),
                ahead.expectedTardinessMinutes() + overdue + sum(begun, Visit::expectedLateMinutes),
                overdue > 0 ? 1 : ahead.failureProbability() + (1 - onTime) * (1 - ahead.failureProbability()),
                overdue > 0 ? 1 : ahead.overtimeProbability(),
                ahead.expectedOvertimeMinutes() + overdue,
                ahead.travelMinutes() + sum(begun, Visit::travelMinutes),
                ahead.freeFlowTravelMinutes() + soFar.freeFlowMinutes,
                ahead.travelKm() == null
                        ? null
                        : ahead.travelKm() + sum(begun, visit -> Objects.requireNonNullElse(visit.travelKm(), 0.0)),
                ahead.worstCaseLateMinutes() == null
                        ? null
                        : ahead.worstCaseLateMinutes() + overdue + sum(begun, Visit::expectedLateMinutes),
                visits,
                breaks,
                isUnderWay() ? leftAt() : ahead.leaveAt());
    }

    /** Whether the technician has set out. */
    boolean isUnderWay() {
        return !soFar.past.isEmpty() || soFar.inHand != null;
    }

    /** When the technician set out. If no departure was reported, that was just in time for the first visit. */
    private Instant leftAt() {
        if (soFar.setOut != null) {
            return soFar.setOut;
        }
        Visit first = begun().get(0);
        return Instants.plus(first.start().p50(), -first.travelMinutes());
    }

    /** Returns a route without visits for the drive from the last job to the shift's end location. */
    private Route wayBack() {
        Location to = whole.openEnd() ? null : whole.endLocation();
        Drives.Drive drive = soFar.drive(to, soFar.free);
        double overtime = Math.max(0, Instants.minutes(whole.end(), arrivalAtEnd()));
        List<RouteDuration.Quantile> quantiles = RouteFigures.END_PROBABILITIES.stream()
                .map(probability -> new RouteDuration.Quantile(probability, drive.minutes()))
                .toList();
        return new Route(
                whole.id(),
                whole.technicianId(),
                soFar.place,
                to,
                soFar.free,
                Instants.certain(arrivalAtEnd()),
                new RouteDuration(drive.minutes(), 0, quantiles),
                overtime,
                Math.signum(overtime),
                Math.signum(overtime),
                overtime,
                drive.minutes(),
                drive.freeFlowMinutes(),
                drive.km(),
                null,
                List.of(),
                List.of());
    }

    private Instant arrivalAtEnd() {
        return Instants.plus(
                soFar.free,
                soFar.drive(whole.openEnd() ? null : whole.endLocation(), soFar.free)
                        .minutes());
    }

    private static double sum(List<Visit> visits, ToDoubleFunction<Visit> figure) {
        return visits.stream().mapToDouble(figure).sum();
    }
}
