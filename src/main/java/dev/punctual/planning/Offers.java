package dev.punctual.planning;

import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds windows for a new request by trying a copy of it for each. */
final class Offers {
    /** Later windows are not tried. At the default step, they lie months ahead. */
    private static final int MOST_WINDOWS = 1000;

    /** Costs this close are equal, and then the earlier window wins. */
    private static final double COST_GRAIN = 1e-6;

    private static final Comparator<Openings.Opening> BEST_FIRST = Comparator.<Openings.Opening>comparingLong(
                    opening -> Math.round(opening.addedCost() / COST_GRAIN))
            .thenComparing(opening -> window(opening).earliestStart());

    private Offers() {}

    /** The request as it is kept once a window is booked. Its limit keeps later bookings from eating the promise away. */
    static Request booked(Request request, Window.Dated window, double minOnTimeProbability) {
        double limit = BigDecimal.ONE
                .subtract(BigDecimal.valueOf(minOnTimeProbability))
                .doubleValue();
        return request.toBuilder()
                .windows(List.of(window))
                .maxLateProbability(Math.min(limit, Objects.requireNonNullElse(request.maxLateProbability(), 1.0)))
                .build();
    }

    /** A copy for each window on the grid that opens from now on and lies within a shift and one of the request's own. */
    static List<Request> copies(Request request, OfferTerms terms, Problem problem, Instant now) {
        ZoneId zone = problem.timeZone();
        String prefix = UUID.randomUUID().toString();
        return problem.shifts().stream()
                .map(shift -> new Window.Dated(shift.start(), shift.end()))
                .distinct()
                .flatMap(span -> grid(span, terms, zone).filter(window -> holds(span, window)))
                .filter(window -> !window.earliestStart().isBefore(now) && allows(request, window, zone))
                .distinct()
                .sorted(Comparator.comparing(Window.Dated::earliestStart))
                .limit(MOST_WINDOWS)
                .map(window -> booked(request, window, terms.minOnTimeProbability()).toBuilder()
                        .id(prefix + window.earliestStart())
                        .build())
                .toList();
    }

    private static Stream<Window.Dated> grid(Window.Dated span, OfferTerms terms, ZoneId zone) {
        return LocalDate.ofInstant(span.earliestStart(), zone)
                .datesUntil(LocalDate.ofInstant(span.latestStart(), zone).plusDays(1))
                .flatMap(date -> IntStream.iterate(0, minute -> minute < 1440, minute -> minute + terms.stepMinutes())
                        .mapToObj(minute -> date.atStartOfDay()
                                .plusMinutes(minute)
                                .atZone(zone)
                                .toInstant()))
                .map(opens -> new Window.Dated(opens, Instants.plus(opens, terms.windowMinutes())));
    }

    static boolean allows(Request request, Window.Dated window, ZoneId zone) {
        return request.windows().isEmpty()
                || Promises.around(request, window.earliestStart(), zone).anyMatch(own -> holds(own, window));
    }

    private static boolean holds(Window.Dated outer, Window.Dated inner) {
        return !inner.earliestStart().isBefore(outer.earliestStart())
                && !inner.latestStart().isAfter(outer.latestStart());
    }

    /** The best openings that keep every rule by the reported figures, with windows that do not overlap. */
    static List<Openings.Opening> choose(Stream<Openings.Opening> candidates, Openings openings, int count) {
        List<Openings.Opening> chosen = new ArrayList<>();
        for (Iterator<Openings.Opening> each = candidates.sorted(BEST_FIRST).iterator();
                each.hasNext() && chosen.size() < count; ) {
            Openings.Opening next = each.next();
            if (chosen.stream().noneMatch(other -> overlap(window(other), window(next)))
                    && openings.report(next).violations().isEmpty()) {
                chosen.add(next);
            }
        }
        return chosen;
    }

    private static boolean overlap(Window.Dated one, Window.Dated other) {
        return one.equals(other)
                || (one.earliestStart().isBefore(other.latestStart())
                        && other.earliestStart().isBefore(one.latestStart()));
    }

    static Offer describe(Openings.Opening opening, Openings openings) {
        Shift shift = opening.shift().source();
        Effect effect = openings.sample(List.of(shift.id()), opening).since(openings.sample(List.of(shift.id()), null));
        Visit visit = openings.report(opening).route().visits().get(opening.gap());
        return new Offer(
                window(opening),
                shift.technicianId(),
                shift.id(),
                visit.start(),
                1 - visit.lateProbability(),
                effect.addedTravelMinutes(),
                effect.addedLateVisits() - visit.lateProbability(),
                effect.addedTardinessMinutes() - visit.expectedLateMinutes(),
                effect.addedCost());
    }

    private static Window.Dated window(Openings.Opening opening) {
        return (Window.Dated) opening.request().source().windows().get(0);
    }
}
