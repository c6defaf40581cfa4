package dev.punctual.planning.placing;

import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import dev.punctual.planning.Effect;
import dev.punctual.planning.Offer;
import dev.punctual.planning.OfferTerms;
import dev.punctual.planning.time.Instants;
import dev.punctual.planning.time.RequestWindows;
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
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds appointment windows for a request. It makes a copy of the request for each candidate window, and sees where
 * each copy fits into the plan.
 */
public final class OfferFinder {
    /** The most windows that are tried, earliest first. At the default step, those beyond it are months ahead. */
    private static final int MOST_WINDOWS = 1000;

    private static final Comparator<Opening> BEST_FIRST =
            Opening.LEAST_HARM.thenComparing(opening -> window(opening).earliestStart());

    private OfferFinder() {}

    /**
     * Returns the request as it is stored once a window is booked. It gets a limit on its late probability, so that
     * later bookings cannot make the promise less safe than was asked for.
     */
    public static Request booked(Request request, Window.Dated window, double minOnTimeProbability) {
        double limit = BigDecimal.ONE
                .subtract(BigDecimal.valueOf(minOnTimeProbability))
                .doubleValue();
        return request.toBuilder()
                .windows(List.of(window))
                .maxLateProbability(Math.min(limit, Objects.requireNonNullElse(request.maxLateProbability(), 1.0)))
                .build();
    }

    /**
     * Makes a copy of the request for each candidate window. A candidate opens at a multiple of the step between the
     * given times, and lies within a shift and within one of the request's own windows.
     */
    public static List<Request> copies(
            Request request, OfferTerms terms, Problem problem, Instant from, Instant until) {
        ZoneId zone = problem.timeZone();
        String prefix = UUID.randomUUID().toString();
        return problem.shifts().stream()
                .map(shift -> new Window.Dated(shift.start(), shift.end()))
                .distinct()
                .flatMap(span -> grid(span, terms, zone).filter(window -> RequestWindows.holds(span, window)))
                .filter(window -> !window.earliestStart().isBefore(from)
                        && !window.earliestStart().isAfter(until)
                        && RequestWindows.allow(request, window, zone))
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

    /** Chooses the best safe openings whose windows do not overlap. The copies must be in order of time. */
    public static List<Opening> choose(List<Request> copies, Openings openings, OfferTerms terms) {
        Function<Request, Stream<Opening>> places =
                copy -> openings.finder.best(openings.request(copy.id()), terms.displace());
        Stream<Opening> ranked = terms.displace()
                ? copies.stream().flatMap(copy -> openings.safest(places.apply(copy)).stream())
                : copies.stream().flatMap(places).sorted(BEST_FIRST);
        List<Opening> chosen = new ArrayList<>();
        for (Iterator<Opening> each = ranked.iterator(); chosen.size() < terms.count() && each.hasNext(); ) {
            Opening next = each.next();
            if (chosen.stream().noneMatch(other -> overlap(window(other), window(next))) && openings.isSafe(next)) {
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

    public static Offer describe(Opening opening, Openings openings) {
        Shift shift = opening.shift().source();
        Effect effect = openings.sample(List.of(shift.id()), opening)
                .since(openings.sample(List.of(shift.id()), null), opening.displacedIds());
        Visit visit = openings.report(opening).route().visits().get(opening.position());
        return new Offer(
                window(opening),
                shift.technicianId(),
                shift.id(),
                visit.start(),
                1 - visit.lateProbability(),
                effect.addedTravelMinutes(),
                effect.addedLateVisits() - visit.lateProbability(),
                effect.addedTardinessMinutes() - visit.expectedLateMinutes(),
                effect.addedCost(),
                effect.displaced());
    }

    private static Window.Dated window(Opening opening) {
        return (Window.Dated) opening.request().source().windows().get(0);
    }
}
