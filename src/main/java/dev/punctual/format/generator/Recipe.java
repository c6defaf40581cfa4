package dev.punctual.format.generator;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import dev.punctual.model.Limits;
import java.time.LocalDate;

/**
 * What to generate, after section 6 of Marshall and Tankayev's paper on routing with phase-type risk.
 *
 * @param days consecutive days, on each of which every technician has a shift
 * @param byServiceType a duration for each service type, in place of one for each pair of technician and request
 */
@PublicApi
public record Recipe(
        int requests,
        int technicians,
        int days,
        Variance variance,
        Windows windows,
        Area area,
        Shapes shapes,
        boolean byServiceType,
        LocalDate firstDate,
        long seed) {

    /** The most pairs of technician and request, each with its own distribution, whose JSON can still be read back. */
    private static final long MAX_PAIRS = 350_000;

    public Recipe {
        long pairs = (long) requests * technicians;
        new Checks()
                .between("requests", requests, 1, Limits.MAX_REQUESTS)
                .between("technicians", technicians, 1, Limits.MAX_SHIFTS)
                .between("days", days, 1, Limits.MAX_HORIZON_DAYS)
                .that(
                        (long) technicians * days <= Limits.MAX_SHIFTS,
                        "days",
                        "times technicians must be at most " + Limits.MAX_SHIFTS + " shifts")
                .that(
                        byServiceType || pairs <= MAX_PAIRS,
                        "byServiceType",
                        "is needed above " + MAX_PAIRS + " pairs of technician and request; there are " + pairs)
                .that(
                        firstDate.getYear() >= 1970 && firstDate.getYear() <= 2197,
                        "firstDate",
                        "must be in the years 1970 to 2197")
                .throwIfAny();
    }

    /** Standard deviations are drawn from 30 to 45 minutes, or from 45 to 60. */
    public enum Variance {
        LOW,
        HIGH
    }

    /** Windows last 2, 4 or 6 hours: half of them 6 if easy, half of them 2 if hard. */
    public enum Windows {
        EASY,
        HARD
    }

    /** West of Lake Washington, east of it, or both. */
    public enum Area {
        URBAN,
        RURAL,
        MIXED
    }

    /** Which shape most durations have: constant if simple, Erlang if moderate, and two humps if complex. */
    public enum Shapes {
        SIMPLE,
        MODERATE,
        COMPLEX
    }
}
