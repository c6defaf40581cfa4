package dev.punctual.planning.progress;

import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.planning.field.Circumstances;
import dev.punctual.planning.field.Outages;
import dev.punctual.planning.time.PlannedWindows;
import dev.punctual.search.problem.Qualifications;
import java.time.Instant;
import java.time.ZoneId;

/**
 * The inputs that all shifts share when their progress is worked out: the circumstances, the planned windows, the drive
 * times and the technicians' durations.
 */
public record DayFacts(
        Circumstances circumstances,
        ZoneId zone,
        PlannedWindows planned,
        Drives drives,
        Qualifications qualifications) {
    public static DayFacts of(Problem problem, Plan plan, Circumstances circumstances) {
        return new DayFacts(
                circumstances,
                problem.timeZone(),
                new PlannedWindows(plan),
                new Drives(problem, circumstances.now()),
                new Qualifications(problem));
    }

    public Instant now() {
        return circumstances.now();
    }

    public Outages outages() {
        return circumstances.outages();
    }
}
